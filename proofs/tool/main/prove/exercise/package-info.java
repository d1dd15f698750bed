/** The exercises: holes cut in the proved source, and a grader that has the prover check what a student puts in them. */
package prove.exercise;
