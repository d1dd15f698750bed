package vouch.format;

import vouch.model.Model;
import vouch.solve.copy.BoundsCopy;

/** The model that a file would give if it had only some of its constraints. */
final class Submodel {
    private Submodel() { }

    static Model of(Model model, int[] positions) {
        Model part = model.withSameVariables();
        for (int kept : positions) {
            part.post(model.constraints().get(kept), model.source(kept).name(), model.source(kept).line());
            model.name(kept).ifPresent(name -> part.setName(part.constraints().size() - 1, name));
        }
        model.objective().ifPresent(part::optimize);
        BoundsCopy.derive(part);
        return part;
    }
}
