package vouch.solve.copy;

import com.pholser.junit.quickcheck.generator.GenerationStatus;
import com.pholser.junit.quickcheck.generator.Generator;
import com.pholser.junit.quickcheck.random.SourceOfRandomness;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import vouch.model.Model;

/** A random model, with the choices that made it. */
public record Sample(Model model, Draws draws) {
    @Override
    public String toString() {
        return model.variables().stream().map(variable -> variable + " in " + model.domain(variable)).collect(Collectors.joining(", "))
                + "; " + model.constraints() + "; " + model.objective();
    }

    /** A shrinking generator. A subclass says how to make a model from choices. */
    public abstract static class Maker extends Generator<Sample> {
        private final Function<Draws, Model> recipe;

        protected Maker(Function<Draws, Model> recipe) {
            super(Sample.class);
            this.recipe = recipe;
        }

        @Override
        public Sample generate(SourceOfRandomness random, GenerationStatus status) {
            return make(new Draws(new Random(random.nextLong())));
        }

        @Override
        public List<Sample> doShrink(SourceOfRandomness random, Sample larger) {
            return larger.draws.simpler().stream().map(script -> make(new Draws(script)))
                    .filter(smaller -> smaller.draws.weight() < larger.draws.weight())
                    .sorted(Comparator.comparingLong(smaller -> smaller.draws.weight())).toList();
        }

        @Override
        public BigDecimal magnitude(Object sample) {
            return BigDecimal.valueOf(narrow(sample).draws.weight());
        }

        private Sample make(Draws draws) {
            return new Sample(recipe.apply(draws), draws);
        }
    }

    /** One constraint of any kind on up to four variables, extreme values included. */
    public static final class OneConstraint extends Maker {
        public OneConstraint() {
            super(draws -> {
                RandomModels random = new RandomModels(draws, 4, true);
                return random.model().post(random.constraint());
            });
        }
    }

    /** An objective and no constraint. */
    public static final class OneObjective extends Maker {
        public OneObjective() {
            super(draws -> {
                RandomModels random = new RandomModels(draws, 3, true);
                return random.model().optimize(random.objective());
            });
        }
    }

    /** Up to three constraints on up to five variables with small values, and sometimes an objective. */
    public static final class Problem extends Maker {
        public Problem() {
            super(draws -> {
                RandomModels random = new RandomModels(draws, 5, false);
                draws.list(1 + draws.below(3), random::constraint).forEach(random.model()::post);
                return draws.oneIn(3) ? random.model().optimize(random.objective()) : random.model();
            });
        }
    }
}
