package org.repmodel.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One triad of the design.
 *
 * @param columns the column of each role, which may hold {@link #TRAIT}; the empty text if the role was not rated
 */
record Triad(String target, String p1, String p2, Map<String, String> columns) {
    static final String TRAIT = "{trait}";
    /** The roles' ids, in the order of the form. The last two are meta-perceptions. */
    static final List<String> ROLES = List.of("p1", "p2", "self", "mp1", "mp2");

    static List<Triad> of(Choices choices) {
        return IntStream.range(0, choices.list("design.target").size())
                .mapToObj(i -> new Triad(
                        choices.text("design.target", i).strip(),
                        choices.text("design.first", i).strip(),
                        choices.text("design.second", i).strip(),
                        ROLES.stream()
                                .collect(Collectors.toMap(
                                        role -> role,
                                        role -> choices.text("design." + role, i)
                                                .strip()))))
                .toList();
    }

    static Choices into(Choices choices, List<Triad> triads) {
        Choices all = choices.with(
                        "design.target", triads.stream().map(Triad::target).toList())
                .with("design.first", triads.stream().map(Triad::p1).toList())
                .with("design.second", triads.stream().map(Triad::p2).toList());
        for (String role : ROLES) {
            all = all.with(
                    "design." + role,
                    triads.stream().map(triad -> triad.column(role)).toList());
        }
        return all;
    }

    static String flag(String role) {
        return role.startsWith("m") ? "--" + role.substring(1) + "-meta" : "--" + role;
    }

    String column(String role) {
        return columns.getOrDefault(role, "");
    }

    /** Returns the people whose names start a role's column: the rater first, and the target last. */
    List<String> people(String role) {
        return switch (role) {
            case "p1" -> List.of(p1, target);
            case "p2" -> List.of(p2, target);
            case "self" -> List.of(target, target);
            case "mp1" -> List.of(p1, p2, target);
            default -> List.of(p2, p1, target);
        };
    }
}
