package vouch.search.heuristic;

/** Finds the greatest of many scores, of which few change between two looks. Ties go to the lowest index. */
final class Tournament {
    private final double[] scores;
    /** A binary heap of matches, each holding its winner. Player x is leaf {@code scores.length + x}. */
    private final int[] winners;
    /** The matches to play again, round by round. Players whose scores change together are often neighbours, and share most of them. */
    private final Ring due = new Ring();
    private final boolean[] isDue;
    /** The look at which each player's score was last set. */
    private final int[] setAt;
    private int looks = 1;

    /** Every score starts at zero. */
    Tournament(int players) {
        int leaves = 2 * Integer.highestOneBit(Math.max(1, players - 1));
        scores = new double[leaves];
        winners = new int[2 * leaves];
        isDue = new boolean[leaves];
        setAt = new int[leaves];
        for (int match = 2 * leaves - 1; match > 0; match--) {
            winners[match] = match >= leaves ? match - leaves : winners[2 * match];
        }
    }

    void set(int x, double score) {
        if (scores[x] != score) {
            scores[x] = score;
            setAt[x] = looks;
            schedule((scores.length + x) / 2);
        }
    }

    private void schedule(int match) {
        if (match > 0 && !isDue[match]) {
            isDue[match] = true;
            due.add(match);
        }
    }

    /** The best player, or -1 if no score is above zero. */
    int winner() {
        while (due.size() > 0) {
            int match = due.remove();
            isDue[match] = false;
            int left = winners[2 * match];
            int right = winners[2 * match + 1];
            int winner = scores[right] > scores[left] ? right : left;
            if (winner != winners[match] || setAt[winner] == looks) {
                winners[match] = winner;
                schedule(match / 2);
            }
        }
        looks++;
        return scores[winners[1]] > 0 ? winners[1] : -1;
    }
}
