package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.option.DataOptions;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;

/** Finds for each row of the data the row of a joined table that has its key, and tells what stays unmatched. */
final class KeyMatch {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;
    private static final int MOST_SHOWN = 3;
    private static final String BETWEEN = "\u0000";
    private static final Pattern IMMATERIAL = Pattern.compile("\\s+|(?<!\\d)0+(?=\\d)");

    private final Dataset data;
    private final Dataset table;
    private final List<Column> inData;
    private final List<Column> inTable;
    private final Map<String, Integer> rowOfKey = new HashMap<>();
    private final BitSet used = new BitSet();
    private final int[] rows;

    /** The data's keys that the table does not have as they are spelt, each with the row that it is taken for. */
    private final Map<String, Integer> others = new LinkedHashMap<>();

    KeyMatch(Dataset data, Join join) {
        this.data = data;
        table = join.table();
        inData = join.inData().stream().map(name -> keyColumn(data, name)).toList();
        inTable = join.inTable().stream().map(name -> keyColumn(table, name)).toList();
        index();
        Map<String, Integer> folded = new HashMap<>();
        rowOfKey.forEach((key, row) -> folded.merge(Names.fold(key), row, (one, other) -> SEVERAL));
        rows = new int[data.rowCount()];
        for (int row = 0; row < rows.length; row++) {
            String key = key(inData, inTable, row);
            Integer exact = key == null ? Integer.valueOf(NONE) : rowOfKey.get(key);
            rows[row] = exact != null
                    ? exact
                    : others.computeIfAbsent(
                            key, other -> Math.max(NONE, folded.getOrDefault(Names.fold(other), NONE)));
            if (rows[row] != NONE) {
                used.set(rows[row]);
            }
        }
    }

    private static Column keyColumn(Dataset side, String name) {
        List<String> names = side.source().columnNames();
        if (side.has(name) || !Names.matches(name, names).isEmpty()) {
            return side.column(name);
        }
        String suggestion = Names.suggestion(name, names);
        throw new InputException(Message.of(
                        "There is no column '" + name + "' in " + side.source().name() + " to join by."
                                + (suggestion.isEmpty() ? " Its columns are: " + Names.list(names) + "." : suggestion)
                                + " If the two files name the id differently, give the data's name first and then the"
                                + " joined file's, as in ",
                        DataOptions.BY.set(List.of("target=participant")),
                        ".")
                .about(DataOptions.BY)
                .inFile(side.source().name())
                .inColumn(name));
    }

    /** Returns the table's row for each of the data's, or −1. */
    int[] rows() {
        return rows;
    }

    private void index() {
        for (int row = 0; row < table.rowCount(); row++) {
            String key = key(inTable, inData, row);
            Integer earlier = key == null ? null : rowOfKey.put(key, row);
            if (earlier != null) {
                throw new InputException(table.locate(
                        Message.of(
                                table.source().name() + " has " + shown(key) + " twice in " + names(inTable) + ", at "
                                        + table.position(earlier) + " and " + table.position(row)
                                        + ", so a row of the data would be repeated. Delete one, or add the column that tells them apart to ",
                                DataOptions.BY,
                                ". If that file has several rows for each id on purpose, give it as the data, and join the other to it."),
                        inTable.get(0),
                        row));
            }
        }
    }

    /** A labelled number is matched by its label only with a column of texts. A key with a gap matches nothing. */
    private static @Nullable String key(List<Column> columns, List<Column> opposite, int row) {
        StringJoiner key = new StringJoiner(BETWEEN);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (column.isMissing(row)) {
                return null;
            }
            key.add(
                    column.isLabelled() && opposite.get(i).isNumeric()
                            ? Names.number(column.number(row))
                            : column.text(row));
        }
        return key.toString();
    }

    /**
     * Returns the warnings about rows without a match, and about keys that matched only but for their case.
     *
     * @throws InputException if no row has a match
     */
    List<Warning> warnings() {
        String file = table.source().name();
        if (used.isEmpty()) {
            throw new InputException(Message.of(
                    "No row of " + data.source().name() + " has a match in " + file + ". Its " + names(inData) + " has "
                            + examples(others.keySet().stream()) + ", and " + names(inTable)
                            + " of the joined file has " + examples(unused()) + "." + nearMisses()
                            + " Name the columns that hold the same ids in ",
                    DataOptions.BY,
                    "."));
        }
        List<Warning> warnings = new ArrayList<>();
        List<String> respelt = others.keySet().stream()
                .filter(key -> others.getOrDefault(key, NONE) != NONE)
                .toList();
        if (!respelt.isEmpty()) {
            warnings.add(new Warning(
                    "name-matched",
                    Message.of("These ids were matched with those of " + file + " that differ only in letter case: "
                                    + examples(respelt.stream()) + ".")
                            .inColumn(inData.get(0).name())));
        }
        long alone = Arrays.stream(rows).filter(row -> row == NONE).count();
        int spare = table.rowCount() - used.cardinality();
        if (alone + spare > 0) {
            warnings.add(new Warning(
                    "unmatched-rows",
                    Message.of("In the join with " + file + " by " + names(inData) + ", " + alone + " of the data's "
                                    + Names.count(rows.length, "row") + " had no match" + inBrackets(unmatched())
                                    + ", and " + spare + " of that file's " + table.rowCount() + " went unused"
                                    + inBrackets(unused()) + "."
                                    + (alone > 0 ? " The data's rows are kept, without the joined values." : "")
                                    + nearMisses())
                            .about(DataOptions.BY)
                            .inColumn(inData.get(0).name())));
        }
        return warnings;
    }

    private Stream<String> unmatched() {
        return others.keySet().stream().filter(key -> others.getOrDefault(key, NONE) == NONE);
    }

    private Stream<String> unused() {
        return IntStream.range(0, table.rowCount())
                .filter(row -> !used.get(row))
                .mapToObj(row -> key(inTable, inData, row))
                .filter(Objects::nonNull);
    }

    private String nearMisses() {
        if (unmatched().findAny().isEmpty()) {
            return "";
        }
        Map<String, String> plain = new HashMap<>();
        new TreeSet<>(rowOfKey.keySet()).forEach(key -> plain.putIfAbsent(plain(key), key));
        List<String> pairs = unmatched()
                .filter(key -> plain.containsKey(plain(key)))
                .limit(MOST_SHOWN)
                .map(key -> shown(key) + " and " + shown(plain.get(plain(key))))
                .toList();
        return pairs.isEmpty()
                ? ""
                : " Some ids differ only in case, spaces or leading zeros: " + String.join("; ", pairs)
                        + ". If they are the same, spell them alike.";
    }

    private static String plain(String key) {
        return IMMATERIAL.matcher(Names.fold(key)).replaceAll("");
    }

    private static String inBrackets(Stream<String> keys) {
        String examples = examples(keys);
        return examples.isEmpty() ? "" : " (" + examples + ")";
    }

    private static String examples(Stream<String> keys) {
        List<String> first = keys.limit(MOST_SHOWN + 1).map(KeyMatch::shown).toList();
        return first.size() > MOST_SHOWN
                ? String.join(", ", first.subList(0, MOST_SHOWN)) + " and more"
                : String.join(", ", first);
    }

    private static String shown(@Nullable String key) {
        return Quotes.of(String.valueOf(key).replace(BETWEEN, ", "));
    }

    private static String names(List<Column> columns) {
        return (columns.size() == 1 ? "column " : "columns ")
                + columns.stream().map(column -> Quotes.of(column.name())).collect(Collectors.joining(" and "));
    }
}
