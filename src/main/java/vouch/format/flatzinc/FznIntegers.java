package vouch.format.flatzinc;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import vouch.model.Expr;

/** The items of a FlatZinc array of integer literals, at four bytes each. A table may have tens of millions. */
final class FznIntegers extends AbstractList<FznValue> implements RandomAccess {
    private static final int BLOCK = 1 << 16;

    /** In blocks, so that growing never needs room for two copies. */
    private int[][] blocks = {new int[4]};
    private int size;

    void append(int value) {
        int block = size / BLOCK;
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, block + 1);
            blocks[block] = new int[BLOCK];
        } else if (size % BLOCK == blocks[block].length) {
            blocks[block] = Arrays.copyOf(blocks[block], 2 * size);
        }
        blocks[block][size++ % BLOCK] = value;
    }

    @Override
    public FznValue get(int index) {
        return new FznValue.Scalar(Expr.of(blocks[Objects.checkIndex(index, size) / BLOCK][index % BLOCK]), false);
    }

    @Override
    public int size() {
        return size;
    }
}
