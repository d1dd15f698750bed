package vouch.teach;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import vouch.solve.Solver;

/** Which contracts justify each kind of step, and which of them an algorithm adds to a revision. */
record Reasons(Map<Step.Kind, List<String>> steps, Map<Solver.ArcConsistency, List<String>> revisions) {
    static Reasons of(Solver.Encoding encoding, Contracts contracts) {
        boolean dual = encoding == Solver.Encoding.DUAL;
        String complete = dual ? "encode.DualTheorems.complete" : "encode.HiddenTheorems.complete";
        String sound = dual ? "encode.DualTheorems.decodes" : "encode.HiddenTheorems.sound";
        Map<Step.Kind, List<String>> steps = new EnumMap<>(Step.Kind.class);
        for (Step.Kind kind : Step.Kind.values()) {
            steps.put(kind, switch (kind) {
                case START -> contracts.cite("encode.EncodingLemmas.translateComplete", complete, "network.normal.Normaliser.normalise");
                case DEQUEUE -> contracts.cite("reference.ArcConsistency.reviseAgainst");
                case KEEP -> contracts.cite("reference.Reviser.revise");
                case REMOVE -> contracts.cite("reference.Reviser.revise", "domain.Domain.retain", "reference.ArcConsistency.shrink");
                case FIXPOINT -> contracts.cite("reference.ArcConsistency.enforce");
                case FAILURE -> contracts.cite("reference.ArcConsistency.enforce", "reference.Node.push");
                case BRANCH -> contracts.cite("reference.Frontier.next");
                case CHILD -> contracts.cite("reference.Node.child", "domain.Domain.within");
                case SOLUTION -> contracts.cite("reference.Branching.leafSolves", "encode.EncodingLemmas.soundness", sound);
                case END -> contracts.cite("reference.ReferenceTheorem.resultOk", "encode.EncodingLemmas.translateNoSolution",
                        "reference.Node.root", "reference.Frontier.next");
            });
        }
        Map<Solver.ArcConsistency, List<String>> revisions = new EnumMap<>(Solver.ArcConsistency.class);
        revisions.put(Solver.ArcConsistency.AC3, contracts.cite("reference.Ac3.seek", "domain.Domain.values"));
        revisions.put(Solver.ArcConsistency.AC2001, contracts.cite("reference.Ac2001.resume", "domain.Domain.values"));
        revisions.put(Solver.ArcConsistency.HAC,
                contracts.cite("reference.Hac.validRows", "reference.Hac.valuesInRows", "domain.Domain.values"));
        return new Reasons(steps, revisions);
    }
}
