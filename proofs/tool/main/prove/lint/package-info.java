/** Refuses the ways of writing JML in which OpenJML accepts a false contract. {@code docs/proving.md} lists them. */
package prove.lint;
