package vouch.engine;

/**
 * A digital search tree in the cells of a trail, which undoes it. The nodes of one variable also form a list, latest first.
 *
 * <p>Coffman and Eve, "File structures using hashing functions", CACM 13(7), 1970.
 */
final class WordTree implements WordIndex {
    /** A node is so many cells in a row, and is known by the first. Node 0 stands for none. Its cells hold the root and the last node. */
    private static final int KEY = 0;
    private static final int EVEN = 1;
    private static final int ODD = 2;
    private static final int NUMBER = 3;
    private static final int WORD = 4;
    private static final int EARLIER = 5;
    private static final int CELLS = 6;
    private static final int ROOT = EVEN;
    private static final int LAST_NODE = ODD;
    /** No value lies in this word. Its node heads the list of a variable, and its number is the length of that list. */
    private static final int HEAD = 33_554_432;
    private static final int DEEPEST = 128;

    //@ spec_public
    private final Memory cells = Memory.create(); //@ maps cells.state, cells.level \into state; maps cells.lost \into state;
    //@ spec_public
    private int made; //@ in state;
    //@ spec_public
    private int depth; //@ in state;
    /** How many more levels there are than the cells know of. Most searches make no hole in a wide domain, and never tell them. */
    //@ spec_public
    private int untold; //@ in state;

    //@ public invariant depth == cells.level;

    //@ normal_behavior ensures true; pure
    WordTree() {
        made = 0;
    }

    /** It differs from word to word, and its low bits change with both arguments. */
    //@ private normal_behavior ensures true; pure helper heap_free
    private static long key(int x, int w) {
        return 67_108_879L * x + w + HEAD;
    }

    //@ private normal_behavior ensures 0 <= \result < 1000000000; pure
    private int get(int cell) {
        long value = cell < made ? cells.cell(cell) : 0;
        return 0 <= value && value < 1_000_000_000 ? (int) value : 0;
    }

    /** The cell that points to the node of a key, or would if it had one. */
    //@ private normal_behavior ensures true; pure
    private int linkTo(long key) {
        int link = ROOT;
        int node = get(link);
        long bits = key;
        //@ maintaining 0 <= steps <= DEEPEST && 0 <= node < 1000000000;
        //@ loop_writes steps, link, node, bits;
        //@ decreases DEEPEST - steps;
        for (int steps = 0; steps < DEEPEST && node != 0 && cells.cell(node + KEY) != key; steps++) {
            link = node + (bits % 2 == 0 ? EVEN : ODD);
            node = get(link);
            bits /= 2;
        }
        return link;
    }

    @Override
    public int find(int x, int w) {
        int node = get(linkTo(key(x, w)));
        return node == 0 ? -1 : get(node + NUMBER);
    }

    @Override
    public int[] words(int x) {
        int node = get(linkTo(key(x, HEAD)));
        int[] words = new int[node == 0 ? 0 : get(node + NUMBER)];
        //@ maintaining 0 <= k <= words.length && 0 <= node < 1000000000;
        //@ loop_writes k, node, words[*];
        //@ decreases words.length - k;
        for (int k = 0; k < words.length; k++) {
            node = get(node + EARLIER);
            words[k] = get(node + WORD) - HEAD;
        }
        return words;
    }

    @Override
    public void put(int x, int w, int number) {
        tellLevels();
        int node = get(linkTo(key(x, w)));
        cells.setCell((node == 0 ? enlist(x, w) : node) + NUMBER, number);
    }

    //@ private normal_behavior assignable cells.state, cells.level, depth, untold;
    private void tellLevels() {
        //@ maintaining depth == cells.level;
        //@ loop_writes cells.state, cells.level, depth, untold;
        //@ decreases untold;
        while (untold > 0) {
            Fault.limit(depth < Trail.NEVER, "the search is too deep");
            cells.push();
            depth++;
            untold--;
        }
    }

    //@ private normal_behavior assignable cells.state, made; ensures 0 <= \result < 1000000000;
    private int enlist(int x, int w) {
        int head = nodeOf(key(x, HEAD));
        int node = nodeOf(key(x, w));
        cells.setCell(node + WORD, (long) w + HEAD);
        cells.setCell(node + EARLIER, get(head + EARLIER));
        cells.setCell(head + EARLIER, node);
        cells.setCell(head + NUMBER, get(head + NUMBER) + 1L);
        return node;
    }

    /** Makes the node if need be. The cells of one that has been undone read as 0 again, and serve the next. */
    //@ private normal_behavior assignable cells.state, made; ensures 0 <= \result < 1000000000;
    private int nodeOf(long key) {
        int link = linkTo(key);
        int node = get(link);
        if (node == 0) {
            node = get(LAST_NODE) + CELLS;
            Fault.limit(node < 600_000_000, "too many holes");
            reserve(node + CELLS);
            cells.setCell(LAST_NODE, node);
            cells.setCell(link, node);
            cells.setCell(node + KEY, key);
        }
        return node;
    }

    //@ private normal_behavior assignable cells.state, made;
    private void reserve(int wanted) {
        //@ loop_writes cells.state, made;
        //@ decreases (\bigint) wanted - made;
        while (made < wanted) {
            cells.newCell(0);
            made++;
        }
    }

    @Override
    public void push() {
        Fault.limit(untold < Trail.NEVER, "the search is too deep");
        untold++;
    }

    @Override
    public void pop() {
        if (untold > 0) {
            untold--;
        } else {
            Fault.unless(depth > 0, "no level to undo");
            cells.pop();
            depth--;
        }
    }
}
