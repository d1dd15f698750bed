package vouch.format;

import java.util.List;
import vouch.model.Evaluator;
import vouch.model.LimitException;
import vouch.model.Model;

/** The target that Jazzer calls; docs/formats.md has the command. The seeds decide which parser it exercises. */
public final class Fuzz {
    private static final int SMALL = 200;

    private Fuzz() { }

    /** Throws unless the bytes are refused with a place, or give a model that can be evaluated, printed, written and read again. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        Instance instance;
        try {
            instance = Texts.read(bytes);
        } catch (BrokenFileException | UnsupportedException refusal) {
            if (!refusal.getMessage().matches("(?s)f:[1-9][0-9]*:[1-9][0-9]*: .+|f: .*memory limit.*")) {
                throw new AssertionError("a refusal without a place", refusal);
            }
            return;
        }
        Model model = instance.model();
        if (model.variables().size() <= SMALL && model.constraints().stream().mapToLong(c -> c.operands().size()).sum() <= SMALL) {
            evaluate(instance);
            for (Format target : List.of(Format.XCSP2, Format.XCSP3, Format.FLATZINC)) {
                try {
                    Texts.read(Texts.write(model, target));
                } catch (UnsupportedException allowed) {
                    // A target may lack what the model needs, but what is written is never broken.
                }
            }
        }
    }

    private static void evaluate(Instance instance) {
        Model model = instance.model();
        int[] least = model.variables().stream().map(model::domain).mapToInt(domain -> domain.isEmpty() ? 0 : domain.min()).toArray();
        try {
            model.constraints().forEach(constraint -> Evaluator.holds(constraint, least));
            instance.solutionLines(least);
        } catch (LimitException tooLong) {
            if (!String.valueOf(tooLong.getMessage()).contains("bits")) {
                throw tooLong;
            }
        }
    }
}
