/** The fast solver: store, propagators and search. Internal, and proved: see {@code spec/engine.md}. */
package vouch.engine;
