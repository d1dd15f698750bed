package vouch.engine;

/** How arrays grow. */
final class Capacity {
    private Capacity() {
    }

    //@ normal_behavior requires length >= 0; ensures length < \result < 1000000000; pure helper
    static int after(int length) {
        Fault.limit(length < 600_000_000, "an array has grown too long");
        return length + length / 2 + 8;
    }
}
