package org.repmodel.api.model;

import java.util.List;
import java.util.Optional;

/**
 * The groups of a design, and what is held equal over them. If just one of the two lists is given, the other is
 * {@code all}; if neither is, every parameter is free in every group.
 *
 * @param column the column whose values are the groups; a saved model may leave it to be named later
 * @param groups the values that the data must have, or none to take what they have
 * @param equalGroups {@code all}, {@code none}, or groups by value or by position ({@code grp3})
 * @param equalParameters {@code all}, {@code main}, {@code none}, or parameter names
 * @param genericLabels whether labels begin with {@code grp1}, {@code grp2} and so on instead of the groups' values
 */
public record Grouping(
        Optional<String> column,
        List<String> groups,
        List<String> equalGroups,
        List<String> equalParameters,
        boolean genericLabels) {

    /** No groups. */
    public static final Grouping NONE = new Grouping(Optional.empty(), List.of(), List.of(), List.of(), false);

    public Grouping {
        groups = List.copyOf(groups);
        equalGroups = List.copyOf(equalGroups);
        equalParameters = List.copyOf(equalParameters);
    }

    /** Returns free groups by the values of a column. */
    public static Grouping by(String column) {
        return NONE.withColumn(column);
    }

    public Grouping withColumn(String name) {
        return new Grouping(Optional.of(name), groups, equalGroups, equalParameters, genericLabels);
    }

    public Grouping withGroups(String... values) {
        return new Grouping(column, List.of(values), equalGroups, equalParameters, genericLabels);
    }

    public Grouping withEqualGroups(String... entries) {
        return new Grouping(column, groups, List.of(entries), equalParameters, genericLabels);
    }

    public Grouping withEqualParameters(String... names) {
        return new Grouping(column, groups, equalGroups, List.of(names), genericLabels);
    }

    public Grouping withGenericLabels() {
        return new Grouping(column, groups, equalGroups, equalParameters, true);
    }
}
