package org.repmodel.socialrelations.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.SquareTables;
import org.repmodel.socialrelations.internal.RelationsOptions;

/**
 * A table with a row for each perceiver and a column for each target, as a row for each rating.
 *
 * @param ids the column that has the perceivers
 * @param targets the columns of the targets, with the id that each stands for
 */
public record SquareTable(Dataset data, String ids, Map<String, String> targets) {
    public static final String PERCEIVER = "perceiver";
    public static final String TARGET = "target";

    /** Returns the column whose words name the other columns, or else the first. */
    private static Column perceivers(Dataset table, Set<String> used) {
        List<Column> free = table.columns().stream()
                .filter(column -> !used.contains(column.name()))
                .toList();
        return free.stream()
                .filter(column -> IntStream.range(0, column.size()).allMatch(row -> Double.isNaN(column.number(row))))
                .filter(column -> SquareTables.namesColumns(column, table))
                .findFirst()
                .or(() -> free.stream().findFirst())
                .orElseThrow(() -> new InputException("The table has no column of perceivers. Add one at its left."));
    }

    /**
     * Turns a table. Every column is a target, but for the ids and the others that the analysis uses.
     *
     * @param rating the name that the cells get
     */
    public static SquareTable of(Dataset table, Optional<String> perceiver, String rating, List<String> others) {
        Dataset kept = table.select(others);
        Set<String> used = new HashSet<>();
        others.forEach(name -> used.add(table.column(name).name()));
        if (table.source().files().size() > 1 && !used.contains("file")) {
            throw new InputException(Message.of(
                    "Each square table is one team. Say so with ", RelationsOptions.CLUSTER.set(List.of("file")), "."));
        }
        Column ids = perceiver.map(table::column).orElseGet(() -> perceivers(table, used));
        used.add(ids.name());
        Set<String> known = ids.levels().stream().map(Names::fold).collect(Collectors.toSet());
        Map<String, String> targets = new LinkedHashMap<>();
        List<Column> cells = new ArrayList<>();
        for (Column column : table.columns()) {
            if (!used.contains(column.name())) {
                String target = idOf(column.name(), known);
                cells.add(requireRatings(table, column.name(), ids, target));
                targets.put(column.name(), target);
            }
        }
        Dataset turned = turn(kept, ids, cells, targets, rating);
        return new SquareTable(withStrangers(turned, targets, known), ids.name(), targets);
    }

    /** Refuses text in a target's column, but for a mark such as a dash on the diagonal. */
    private static Column requireRatings(Dataset table, String name, Column ids, String target) {
        Column column = table.column(name);
        if (!column.isNumeric()) {
            int[] others = IntStream.range(0, ids.size())
                    .filter(row -> !Double.isNaN(column.number(row))
                            || !Names.fold(String.valueOf(ids.text(row))).equals(Names.fold(target)))
                    .toArray();
            table.rows(others).numeric(name, "In a square table, every other column must be a target.");
        }
        return column;
    }

    /** R puts an X before a name that is a number. */
    private static String idOf(String column, Set<String> known) {
        boolean marked = column.matches("X\\d+") && !known.contains(Names.fold(column));
        return marked && known.contains(column.substring(1)) ? column.substring(1) : column;
    }

    private static Dataset turn(
            Dataset kept, Column ids, List<Column> cells, Map<String, String> targets, String rating) {
        List<Integer> rows = new ArrayList<>();
        List<@Nullable String> perceivers = new ArrayList<>();
        List<@Nullable String> rated = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int row = 0; row < ids.size(); row++) {
            for (Column column : cells) {
                if (!Double.isNaN(column.number(row))) {
                    rows.add(row);
                    perceivers.add(ids.text(row));
                    rated.add(targets.get(column.name()));
                    values.add(column.number(row));
                }
            }
        }
        return kept.rows(rows.stream().mapToInt(Integer::intValue).toArray())
                .with(Column.text(PERCEIVER, perceivers))
                .with(Column.text(TARGET, rated))
                .with(Column.numeric(rating, values.build().toArray()));
    }

    /** A column such as age among the members of a round robin would be taken for one more target. */
    private static Dataset withStrangers(Dataset data, Map<String, String> targets, Set<String> known) {
        List<String> strangers = targets.values().stream()
                .filter(id -> !known.contains(Names.fold(id)))
                .toList();
        return strangers.isEmpty() || strangers.size() == targets.size()
                ? data
                : data.withWarning(new Warning(
                        "targets-without-rows",
                        Message.of(
                                "These columns were taken for targets, though no row has their name: "
                                        + Names.list(strangers)
                                        + ". If one is not a person, remove it or name it with ",
                                RelationsOptions.CORRELATES,
                                ".")));
    }
}
