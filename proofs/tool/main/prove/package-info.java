/** The {@code proofs/prove} command. It is a tool of the project and no part of the jar. See {@code docs/proving.md}. */
package prove;
