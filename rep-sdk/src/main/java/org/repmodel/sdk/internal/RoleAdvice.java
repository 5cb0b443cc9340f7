package org.repmodel.sdk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.option.DesignOptions;

/** Words the messages about a design's roles. */
final class RoleAdvice {
    private RoleAdvice() {}

    /** Returns the error for roles that none of the families uses, with the least changes that would mend them. */
    static InputException unsuited(Design design, List<ModelSpec> families) {
        Set<String> given = design.roles().keySet();
        if (given.isEmpty()) {
            return new InputException(Message.of(
                    "Name the columns of each role, as in ",
                    DesignOptions.giving("p1", List.of("A_C", "C_A")),
                    " and ",
                    DesignOptions.giving("p2", List.of("B_C", "D_A")),
                    "."));
        }
        String start =
                design.model().map(id -> "The model " + id + " cannot use ").orElse("No model uses ");
        List<Set<String>> sets = families.stream()
                .flatMap(family -> family.roles().stream())
                .distinct()
                .toList();
        int least = sets.stream().mapToInt(set -> distance(given, set)).min().orElse(0);
        List<Message> changes = new ArrayList<>();
        sets.stream()
                .filter(set -> distance(given, set) == least)
                .forEach(set -> changes.add(change(given, set, changes.isEmpty())));
        return new InputException(Message.of(
                start + (given.size() == 1 ? "only " : "exactly "),
                options(given),
                changes.isEmpty() ? "" : Message.of(". ", Message.join("; or ", changes)),
                "."));
    }

    /** A role is more often forgotten than given by mistake, so leaving one out counts for more. */
    private static int distance(Set<String> given, Set<String> wanted) {
        return 2 * without(wanted, given).size() + 3 * without(given, wanted).size();
    }

    private static Message change(Set<String> given, Set<String> wanted, boolean first) {
        List<Message> steps = new ArrayList<>();
        if (!given.containsAll(wanted)) {
            steps.add(Message.of(first ? "Add " : "add ", options(without(wanted, given))));
        }
        if (!wanted.containsAll(given)) {
            steps.add(Message.of(
                    first && steps.isEmpty() ? "Leave out " : "leave out ", options(without(given, wanted))));
        }
        return Message.join(", and ", steps);
    }

    private static Set<String> without(Set<String> roles, Set<String> others) {
        Set<String> rest = new TreeSet<>(roles);
        rest.removeAll(others);
        return rest;
    }

    private static Message options(Set<String> roles) {
        List<?> all = roles.stream().map(DesignOptions::naming).toList();
        int last = all.size() - 1;
        return Message.of(Message.join(", ", all.subList(0, last)), last > 0 ? " and " : "", all.get(last));
    }
}
