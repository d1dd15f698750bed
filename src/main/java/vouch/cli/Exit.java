package vouch.cli;

/** The exit codes other than 0, which is that of an answer. */
final class Exit {
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int UNSUPPORTED = 3;
    static final int CONTRADICTION = 4;
    static final int UNDECIDED = 5;
    /** Only with {@code --sat-exit-codes}, as is the next. */
    static final int SATISFIABLE = 10;
    static final int UNSATISFIABLE = 20;
    /** What a shell reports of a program that SIGPIPE has ended, as in {@code vouch solve --all FILE | head}. */
    static final int READER_LEFT = 141;

    private Exit() { }
}
