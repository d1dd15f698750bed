package vouch.engine.heuristic;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vouch.engine.table.Masks;
import vouch.engine.table.Matrix;
import vouch.engine.table.Shelf;

/** Remembers what was compiled from each array of rows, by its identity. */
public final class IdentityShelf implements Shelf {
    private final Map<long[][], @Nullable Matrix[]> matrices = new IdentityHashMap<>();
    private final Map<long[][], @Nullable Masks[]> masks = new IdentityHashMap<>();

    @Override
    public @Nullable Matrix matrix(long[][] rows, int column) {
        @Nullable Matrix[] known = matrices.get(rows);
        return known == null ? null : known[column];
    }

    @Override
    public @Nullable Masks masks(long[][] rows, int column) {
        @Nullable Masks[] known = masks.get(rows);
        return known == null ? null : known[column];
    }

    @Override
    public void keepMatrix(long[][] rows, int column, Matrix matrix) {
        @Nullable Matrix[] known = matrices.get(rows);
        if (known == null) {
            known = new Matrix[2];
            matrices.put(rows, known);
        }
        known[column] = matrix;
    }

    @Override
    public void keepMasks(long[][] rows, int column, Masks compiled) {
        if (rows.length > 0) {
            @Nullable Masks[] known = masks.get(rows);
            if (known == null) {
                known = new Masks[rows[0].length];
                masks.put(rows, known);
            }
            known[column] = compiled;
        }
    }
}
