package vouch.format.flatzinc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vouch.format.text.Place;
import vouch.model.Search;
import vouch.model.Var;

/** Turns the annotations of a solve item into phases of search, and warns of each one that it cannot follow. */
final class FznSearch {
    private FznSearch() { }

    static void read(FznValue annotation, FznParser names, Place place) {
        if (annotation instanceof FznValue.Array sequence) {
            for (FznValue step : sequence.items()) {
                read(step, names, place);
            }
        } else if (annotation instanceof FznValue.Note note) {
            if (note.name().equals("seq_search") && note.arguments().size() == 1) {
                read(note.arguments().get(0), names, place);
            } else if (List.of("int_search", "bool_search", "set_search").contains(note.name())) {
                phase(note, names, place);
            } else if (!note.name().isEmpty() && !note.name().equals("restart_none")) {
                place.reading.warn(place, "ignored the annotation " + Place.quote(note.name()));
            }
        }
    }

    private static void phase(FznValue.Note note, FznParser names, Place place) {
        List<FznValue> arguments = note.arguments();
        if (arguments.size() < 3 || !(arguments.get(1) instanceof FznValue.Note pickName)
                || !(arguments.get(2) instanceof FznValue.Note branchName)) {
            throw place.broken(note.name() + " takes variables, a way to pick one and a way to branch");
        }
        List<FznValue> items = new ArrayList<>();
        flatten(arguments.get(0), names, place, items);
        boolean sets = note.name().equals("set_search");
        Search.Pick pick = find(Search.Pick.values(), "", pickName.name());
        if (pick == null || (sets && pick != Search.Pick.INPUT_ORDER)) {
            place.reading.warn(place, note.name() + " uses input_order in place of " + Place.quote(pickName.name()));
            pick = Search.Pick.INPUT_ORDER;
        }
        String way = branchName.name().equals("indomain") ? "indomain_min" : branchName.name();
        Search.Branch branch = find(Search.Branch.values(), "indomain_", way);
        if (sets ? !way.matches("(in|out)domain_(min|max)") : branch == null) {
            place.reading.warn(place, note.name() + " uses indomain_min in place of " + Place.quote(way));
            way = "indomain_min";
        }
        List<Var> variables = new ArrayList<>();
        for (FznValue item : items) {
            int first = variables.size();
            FznOutput.collect(item, variables);
            place.reading.reserveEntries(place, variables.size() - first);
            if (sets && way.endsWith("max")) {
                Collections.reverse(variables.subList(first, variables.size()));
            }
        }
        // To put a member in a set is to give its Boolean the greater value.
        if (sets) {
            branch = way.startsWith("in") ? Search.Branch.MAX : Search.Branch.MIN;
        }
        place.reading.model.addSearch(new Search(variables, pick, branch == null ? Search.Branch.MIN : branch));
    }

    private static void flatten(FznValue value, FznParser names, Place place, List<FznValue> into) {
        if (value instanceof FznValue.Array array) {
            place.reading.reserveEntries(place, array.items().size());
            for (FznValue item : array.items()) {
                flatten(item, names, place, into);
            }
        } else if (value instanceof FznValue.Note note && !note.name().isEmpty()) {
            FznValue named = names.lookUp(note.name());
            if (named == null) {
                throw place.broken("undefined name " + Place.quote(note.name()));
            }
            flatten(named, names, place, into);
        } else {
            into.add(value);
        }
    }

    private static <E extends Enum<E>> @Nullable E find(E[] choices, String prefix, String written) {
        for (E choice : choices) {
            if (written.equals(prefix + choice.name().toLowerCase(Locale.ROOT))) {
                return choice;
            }
        }
        return null;
    }
}
