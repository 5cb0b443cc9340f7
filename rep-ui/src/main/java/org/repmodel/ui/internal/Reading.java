package org.repmodel.ui.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.result.DataDescription;
import org.repmodel.api.shared.Condition;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.SquareTables;

/** The data as they were read, with what the steps ask about them. */
final class Reading {
    /** A group has this many rows on average. A column with fewer for each value is an id or a measure. */
    private static final int ROWS_IN_A_GROUP = 5;

    private static final int MOST_GROUPS = 100;
    private static final int LARGEST_FILE_WITH_QUESTIONS = 20 << 20;

    private final Dataset data;
    private final DataDescription description;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Set<String> folded = new HashSet<>();
    private final Naming naming;
    private final Optional<Pairs> pairs;
    private @Nullable Map<String, String> questions;

    Reading(Dataset data, DataDescription description) {
        this.data = data;
        this.description = description;
        data.columns().forEach(column -> columns.put(column.name(), column));
        columns.keySet().forEach(name -> folded.add(Names.fold(name)));
        // A rating with a stray text, or with words for answers, is still a rating.
        naming = Naming.of(description.columns().stream()
                .filter(column -> column.levelCount() <= DataDescription.MOST_LEVELS
                        || column.note().isPresent()
                        || isNumeric(column.name()))
                .map(DataDescription.ColumnSummary::name)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
        pairs = Pairs.of(data);
    }

    Dataset data() {
        return data;
    }

    DataDescription description() {
        return description;
    }

    Naming naming() {
        return naming;
    }

    /** Returns who rated whom, if each row is one rating. */
    Optional<Pairs> pairs() {
        return pairs;
    }

    /** Returns the columns whose names fit a pattern, in any letter case. */
    List<String> named(String pattern) {
        return names().stream()
                .filter(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate())
                .toList();
    }

    List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** Returns whether a column has this name, in any letter case. */
    boolean has(String name) {
        return columns.containsKey(name) || folded.contains(Names.fold(name));
    }

    boolean isNumeric(String name) {
        Column column = columns.get(name);
        return column != null && column.isNumeric() && column.problem().isEmpty();
    }

    List<String> numeric() {
        return names().stream().filter(this::isNumeric).toList();
    }

    /** Returns whether several rows have one value of a column. */
    boolean repeats(String name) {
        Column column = columns.get(name);
        return column != null && column.levels().size() < column.size();
    }

    boolean isMatrix() {
        return data.source().files().stream().anyMatch(file -> file.details().containsKey("shape"));
    }

    /** Returns whether the rows are perceivers and the columns their targets. */
    boolean isSquare() {
        return !isMatrix() && pairs.isEmpty() && isSquare(data);
    }

    /** Such a table has about as many rows as columns in each of its files. */
    static boolean isSquare(Dataset table) {
        long mostRows =
                2L * table.columns().size() * Math.max(1, table.source().files().size());
        return table.rowCount() <= mostRows && SquareTables.isOne(table);
    }

    /** Returns the columns that could be groups: a few values, each of which several rows have, and no fractions. */
    List<String> categories() {
        return columns.values().stream()
                .filter(Reading::isCategories)
                .map(Column::name)
                .toList();
    }

    private static boolean isCategories(Column column) {
        Set<String> seen = new HashSet<>();
        int rows = 0;
        for (int row = 0; row < column.size() && seen.size() <= MOST_GROUPS; row += 1 + column.size() / 5000) {
            String text = column.text(row);
            if (text != null) {
                seen.add(text);
                rows++;
            }
        }
        boolean fractions = seen.stream().map(Condition::number).anyMatch(number -> number % 1 != 0 && !number.isNaN());
        // Many numbers are more likely ages or counts, unless each has the rows of a real group.
        boolean many = column.isNumeric() && seen.size() > DataDescription.MOST_LEVELS;
        return seen.size() > 1
                && seen.size() <= (fractions ? 3 : MOST_GROUPS)
                && rows >= (many ? 6 : 1) * ROWS_IN_A_GROUP * seen.size();
    }

    /** Returns a column's question: its label in a statistical program, or the text under its name in a survey's export. */
    synchronized String question(Workspace work, String name) {
        if (questions == null) {
            questions = Upload.named(work.choices(), work.choices().text(Upload.DATA))
                    .filter(file -> work.content(file)
                            .filter(own -> own.bytes().length <= LARGEST_FILE_WITH_QUESTIONS)
                            .isPresent())
                    .map(file -> secondHeader(work, file))
                    .orElse(Map.of());
        }
        return data.source().details().getOrDefault("label:" + name, questions.getOrDefault(name, ""));
    }

    private static Map<String, String> secondHeader(Workspace work, Upload file) {
        Map<String, String> found = new HashMap<>();
        try {
            Dataset table = work.table(file);
            String header = table.source().details().getOrDefault("header_line", "");
            int next = header.matches("\\d{1,6}") ? Integer.parseInt(header) + 1 : 0;
            if (next > 0 && table.rowCount() > 0 && !table.position(0).equals("line " + next)) {
                List<String> names = table.source().columnNames();
                List<String> texts = work.table(file, ReadOptions.defaults().withHeaderLine(next))
                        .source()
                        .columnNames();
                for (int i = 0; names.size() == texts.size() && i < names.size(); i++) {
                    found.put(names.get(i), texts.get(i).equals(names.get(i)) ? "" : texts.get(i));
                }
            }
            return found;
        } catch (InputException e) {
            // The questions only help to find items, which have their names still.
            return Map.of();
        }
    }
}
