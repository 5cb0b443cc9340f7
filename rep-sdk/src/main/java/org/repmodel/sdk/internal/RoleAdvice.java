package org.repmodel.sdk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.shared.Remedy;

/** Words the messages about a design's roles, which users know by the methods that set them. */
final class RoleAdvice {
    private static final Map<String, String> METHODS = Map.of(
            "p1",
            "p1",
            "p2",
            "p2",
            "self",
            "self",
            "mp1",
            "p1Meta",
            "mp2",
            "p2Meta",
            "mod",
            "moderator",
            "interaction",
            "interaction",
            "rating_1",
            "rating1",
            "rating_2",
            "rating2");

    private RoleAdvice() {}

    /** Returns the method that sets a role. */
    static String method(String role) {
        return METHODS.containsKey(role)
                ? "Design.Builder." + METHODS.get(role)
                : Remedy.call("Design.Builder.role", role, "COLUMNS");
    }

    /** Returns the call that gives a role these columns. */
    static String call(String role, List<String> columns) {
        return METHODS.containsKey(role)
                ? Remedy.call(method(role), columns.toArray())
                : role + " as " + String.join(", ", columns);
    }

    /** Returns the error for roles that none of the families uses, with the least changes that would mend them. */
    static InputException unsuited(Design design, List<ModelSpec> families) {
        Set<String> given = design.roles().keySet();
        if (given.isEmpty()) {
            return new InputException("Name the columns of each role, as in " + call("p1", List.of("A_C", "C_A"))
                    + " and " + call("p2", List.of("B_C", "D_A")) + ".");
        }
        StringBuilder message = new StringBuilder(
                design.model().map(id -> "The model " + id + " cannot use ").orElse("No model uses "));
        message.append(given.size() == 1 ? "only " : "exactly ")
                .append(methods(given))
                .append('.');
        List<Set<String>> sets = families.stream()
                .flatMap(family -> family.roles().stream())
                .distinct()
                .toList();
        int least = sets.stream().mapToInt(set -> distance(given, set)).min().orElse(0);
        String changes = sets.stream()
                .filter(set -> distance(given, set) == least)
                .map(set -> change(given, set))
                .collect(Collectors.joining("; or "));
        if (!changes.isEmpty()) {
            message.append(' ')
                    .append(Character.toUpperCase(changes.charAt(0)))
                    .append(changes.substring(1))
                    .append('.');
        }
        if (given.equals(Set.of("self", "p1", "mod"))) {
            message.append(
                    " For self with P1, give self as " + method("rating_1") + " and P1 as " + method("rating_2") + ".");
        }
        return new InputException(message.toString());
    }

    /** A role is more often forgotten than given by mistake, so leaving one out counts for more. */
    private static int distance(Set<String> given, Set<String> wanted) {
        return 2 * without(wanted, given).size() + 3 * without(given, wanted).size();
    }

    private static String change(Set<String> given, Set<String> wanted) {
        List<String> steps = new ArrayList<>();
        if (!given.containsAll(wanted)) {
            steps.add("add " + methods(without(wanted, given)));
        }
        if (!wanted.containsAll(given)) {
            steps.add("leave out " + methods(without(given, wanted)));
        }
        return String.join(" and ", steps);
    }

    private static Set<String> without(Set<String> roles, Set<String> others) {
        Set<String> rest = new TreeSet<>(roles);
        rest.removeAll(others);
        return rest;
    }

    private static String methods(Set<String> roles) {
        return roles.stream().map(RoleAdvice::method).collect(Collectors.joining(" with "));
    }
}
