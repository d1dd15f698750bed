package vouch.format.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import vouch.domain.IntervalList;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Model;

/** The state that every reader shares while it reads one file: the model so far, and what has been spent. */
public final class Reading extends Commentary {
    public final Model model = new Model();
    public final RowPool rows = new RowPool();
    public final Budget budget = new Budget();
    private final Map<IntervalList, IntervalList> domains = new HashMap<>();

    public Reading(String file) {
        super(file);
    }

    public void post(Constraint constraint) {
        posted(model.post(constraint, itemName, itemLine));
    }

    public void post(Expr expression) {
        post(new Constraint.Intension(expression));
    }

    /** One object for all equal domains. */
    public IntervalList shared(IntervalList domain) {
        return Objects.requireNonNullElse(domains.putIfAbsent(domain, domain), domain);
    }
}
