/** Reads proved source without OpenJML: JML is split off as clauses, and the JDK's compiler parses and resolves the rest. */
package prove.source;
