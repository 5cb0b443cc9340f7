package org.repmodel.socialaccuracy.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;
import org.repmodel.common.shared.CompleteRows;
import org.repmodel.numerics.shared.Matrices;
import org.repmodel.socialaccuracy.shared.SocialAccuracyProcedure;

/** Matches a table of the items' covariates with the items. */
final class Covariates {
    private static final String ITEM = "item";
    private static final Set<String> RESERVED = Set.of("intercept", "normative", "distinctive", "moderator", "p2");

    private Covariates() {}

    /** Returns those items that the table has. Unless they were {@code chosen}, it warns of the table's others. */
    static List<String> listed(Dataset table, List<String> items, boolean chosen, Consumer<Warning> warnings) {
        Column names = table.column(ITEM);
        Map<String, Integer> rows = rowsOfItems(table, names);
        if (rows.isEmpty()) {
            throw new InputException(
                    "The column 'item' of " + table.source().name() + " is empty. List the items in it.");
        }
        // A line that the reader skipped, or that names no item, costs the analysis an item.
        table.warnings().forEach(warnings);
        CompleteRows.of(table, List.of(names), table.source().name()).warning().ifPresent(warnings);
        List<String> used = items.stream()
                .filter(item -> rows.containsKey(Names.fold(item)))
                .toList();
        if (used.isEmpty()) {
            throw new InputException(
                    "No item of " + table.source().name() + " is among the items that the roles share. It has "
                            + Names.list(names.levels().stream().limit(5).toList()) + ", and they have "
                            + Names.list(items.stream().limit(5).toList())
                            + ". Write each item as it stands for {item} in the columns' names.");
        }
        List<String> unlisted = items.stream()
                .filter(item -> !rows.containsKey(Names.fold(item)))
                .toList();
        if (!unlisted.isEmpty()) {
            warnings.accept(new Warning(
                    "items-dropped",
                    "These items were left out because " + table.source().name() + " does not list them: "
                            + Names.list(unlisted) + ". To use one, give it a row there."));
        }
        Set<String> known = items.stream().map(Names::fold).collect(Collectors.toSet());
        List<String> unknown = names.levels().stream()
                .filter(item -> !known.contains(Names.fold(item)))
                .toList();
        if (!chosen && !unknown.isEmpty()) {
            warnings.accept(new Warning(
                    "items-dropped",
                    "These items of " + table.source().name() + " are not among those that the roles share: "
                            + Names.list(unknown) + "."));
        }
        return used;
    }

    /** Returns the covariates of listed items, each centred over them. */
    static Matrix of(Dataset table, List<String> used) {
        Column names = table.column(ITEM);
        Map<String, Integer> rows = rowsOfItems(table, names);
        List<String> covariates = table.columns().stream()
                .map(Column::name)
                .filter(name -> !name.equals(names.name()))
                .toList();
        if (covariates.isEmpty()) {
            throw new InputException(Message.of(
                    table.source().name() + " has no column but 'item'. To choose items without covariates, use ",
                    SocialAccuracyProcedure.ITEMS,
                    "."));
        }
        int[] positions = used.stream()
                .mapToInt(item -> Objects.requireNonNull(rows.get(Names.fold(item))))
                .toArray();
        Dataset kept = table.rows(positions);
        double[][] values =
                covariates.stream().map(name -> centred(kept, name, used)).toArray(double[][]::new);
        return Matrix.of(used, covariates, Matrices.transpose(values));
    }

    private static Map<String, Integer> rowsOfItems(Dataset table, Column names) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String item = names.text(row);
            Integer earlier = item == null ? null : rows.put(Names.fold(item), row);
            if (earlier != null) {
                throw new InputException(table.locate(
                        Message.of("The item '" + item + "' is repeated in "
                                + table.source().name() + ", at " + table.position(earlier) + " and "
                                + table.position(row)
                                + ". List each item once."),
                        row));
            }
        }
        return rows;
    }

    private static double[] centred(Dataset table, String name, List<String> items) {
        Column column = table.column(name);
        for (int row = 0; row < items.size(); row++) {
            if (!column.isMissing(row) && !Double.isFinite(column.number(row))) {
                throw new InputException(table.locate(
                        Message.of(
                                "The column '" + name + "' of " + table.source().name() + " is not numeric: it has "
                                        + Quotes.of(String.valueOf(column.text(row))) + " at " + table.position(row)
                                        + ". Every column but 'item' is a covariate, so correct the cell, remove the column, or code it in numbers, such as 0 and 1."),
                        column,
                        row));
            }
        }
        if (RESERVED.contains(name) || name.contains(":")) {
            throw new InputException(
                    "The covariate '" + name + "' has the name of another term, or the colon of a product. Rename it.");
        }
        double[] values =
                IntStream.range(0, items.size()).mapToDouble(column::number).toArray();
        for (int item = 0; item < values.length; item++) {
            if (Double.isNaN(values[item])) {
                throw new InputException(table.locate(
                        Message.of("The covariate '" + name + "' has no value for the item '" + items.get(item)
                                + "', at " + table.position(item) + " of "
                                + table.source().name() + ". Fill it in, or remove that item."),
                        item));
            }
        }
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            throw new InputException("The covariate '" + name + "' is constant: every item used has "
                    + Names.number(values[0]) + ". Remove it.");
        }
        double mean = Arrays.stream(values).average().orElseThrow();
        // A saved result holds them centred, and its rerun must not move them by rounding error.
        boolean centred = Math.abs(mean) < 1e-12 * Arrays.stream(values).max().orElseThrow();
        return centred
                ? values
                : Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
