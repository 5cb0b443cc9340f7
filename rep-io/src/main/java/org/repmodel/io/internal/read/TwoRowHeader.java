package org.repmodel.io.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A header whose upper row names groups of columns, as in a workbook with merged cells or a SurveyMonkey export. */
final class TwoRowHeader {
    /** What SurveyMonkey writes under a question that has one column. */
    private static final Set<String> PLACEHOLDERS = Set.of("Response", "Open-Ended Response");

    private TwoRowHeader() {}

    /** Returns the columns' names, if the first two of these rows are such a header. */
    static Optional<List<String>> names(List<Layout.Row> rows) {
        if (rows.size() < 3 || Layout.numbers(rows.get(0)) + Layout.numbers(rows.get(1)) > 0) {
            return Optional.empty();
        }
        Layout.Row upper = rows.get(0);
        Layout.Row lower = rows.get(1);
        List<Layout.Row> data = rows.subList(2, rows.size());
        List<String> groups = new ArrayList<>();
        List<String> own = new ArrayList<>();
        int spans = 0;
        int repeats = 0;
        int onlyAbove = 0;
        boolean placeholder = false;
        String group = "";
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            String above = upper.cell(column);
            String below = lower.cell(column);
            if (recurs(below, column, data)) {
                return Optional.empty();
            }
            boolean whole = below.isEmpty() || below.equals(above) || PLACEHOLDERS.contains(below);
            placeholder |= PLACEHOLDERS.contains(below);
            spans += above.isEmpty() && !below.isEmpty() && !group.isEmpty() ? 1 : 0;
            repeats += !above.isEmpty() && above.equals(group) ? 1 : 0;
            onlyAbove += whole && !above.isEmpty() ? 1 : 0;
            group = above.isEmpty() ? group : above;
            groups.add(whole ? "" : group);
            own.add(whole ? above : below);
        }
        List<String> names = qualified(groups, own);
        boolean qualifies = !names.equals(own);
        boolean twoRows = placeholder || (spans > 0 && (onlyAbove > 0 || qualifies)) || (repeats > 1 && qualifies);
        long filled = upper.cells().stream().filter(cell -> !cell.isEmpty()).count();
        long named = names.stream().filter(name -> !name.isEmpty()).count();
        boolean coversData =
                named >= Layout.FILLED_SHARE * data.get(data.size() / 2).cells().size();
        return twoRows && filled > 1 && coversData ? Optional.of(names) : Optional.empty();
    }

    /** A worded answer comes again in its column, and a name does not. */
    private static boolean recurs(String cell, int column, List<Layout.Row> data) {
        return !cell.isEmpty() && data.stream().anyMatch(row -> row.cell(column).equals(cell));
    }

    /** In a group with a name that occurs elsewhere too, every name starts with the group's. */
    private static List<String> qualified(List<String> groups, List<String> own) {
        Map<String, Long> counts = own.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Set<String> unclear = new HashSet<>();
        for (int column = 0; column < own.size(); column++) {
            if (counts.getOrDefault(own.get(column), 0L) > 1
                    && !groups.get(column).isEmpty()) {
                unclear.add(groups.get(column));
            }
        }
        return IntStream.range(0, own.size())
                .mapToObj(i -> unclear.contains(groups.get(i)) ? groups.get(i) + "_" + own.get(i) : own.get(i))
                .toList();
    }
}
