/** The propagators for tables. Internal, and proved: see {@code spec/engine.md}. */
package vouch.engine.table;
