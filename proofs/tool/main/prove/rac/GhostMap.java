package prove.rac;

/** An {@code intset}, an {@code intmap}, or any other value that is known only by what a function gives for each index. */
interface GhostMap {
    Unknown UNDEFINED = new Unknown("a model method is defined in a way that cannot be computed");
    GhostMap EMPTY_SET = (evaluator, function, index) -> function.equals(Expr.INDEX) ? Boolean.FALSE : UNDEFINED;

    /** {@code function} is {@link Expr#INDEX}, or the name of a model method that takes this value and an index. */
    Object get(Evaluator evaluator, String function, long index);

    /** A map with one entry replaced. */
    record Updated(Object rest, long key, Object value, int length) implements GhostMap {
        private static final int LONGEST = 2000;

        /** A long history is forgotten rather than kept. */
        static Updated of(Object map, long key, Object value) {
            int length = map instanceof Updated updated ? updated.length() : 0;
            return length < LONGEST ? new Updated(map, key, value, length + 1)
                    : new Updated(new Unknown("a ghost map was written too often"), key, value, 1);
        }

        @Override
        public Object get(Evaluator evaluator, String function, long index) {
            Object map = function.equals(Expr.INDEX) ? this : UNDEFINED;
            while (map instanceof Updated updated) {
                if (updated.key() == index) {
                    return updated.value();
                }
                map = updated.rest();
            }
            return map instanceof GhostMap base ? base.get(evaluator, function, index) : map;
        }
    }
}
