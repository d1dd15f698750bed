/** Internal, proved. Variables by index, expressions and constraints, each with its meaning: see {@code spec/network.md}. */
package vouch.network;
