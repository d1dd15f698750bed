package vouch.teach;

import java.util.Arrays;
import vouch.textbook.binary.BinaryNetwork;
import vouch.textbook.binary.Link;

/** Counts constraint checks from outside, so that the solver needs no counter of its own. */
final class Meter {
    private static final long MOST_CHECKS = 10_000_000;

    private long checks;

    long checks() {
        return checks;
    }

    /** The same network, each of whose links reports to this meter. */
    BinaryNetwork around(BinaryNetwork network) {
        return new BinaryNetwork(network.domains, Arrays.stream(network.groups)
                .map(group -> Arrays.stream(group).map(Metered::new).toArray(Link[]::new)).toArray(Link[][]::new));
    }

    private void count() {
        if (++checks > MOST_CHECKS) {
            throw new Overgrown("it reached the limit of " + Text.count(MOST_CHECKS, "constraint check"));
        }
    }

    private final class Metered implements Link {
        private final Link link;

        Metered(Link link) {
            this.link = link;
        }

        @Override
        public int leftVariable() {
            return link.leftVariable();
        }

        @Override
        public int rightVariable() {
            return link.rightVariable();
        }

        @Override
        public boolean allows(int v, int w) {
            count();
            return link.allows(v, w);
        }

        @Override
        public boolean isFunctional() {
            return link.isFunctional();
        }

        @Override
        public long image(int v) {
            count();
            return link.image(v);
        }
    }
}
