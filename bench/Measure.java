package bench;

/** One run. One that settles nothing is charged the whole time limit. */
record Measure(Answer answer, double seconds, double cpuSeconds, double megabytes) { }
