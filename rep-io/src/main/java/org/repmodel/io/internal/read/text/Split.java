package org.repmodel.io.internal.read.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.repmodel.io.internal.read.Layout;

/**
 * How well a delimiter makes a table of a file's first rows.
 *
 * @param width the commonest number of cells, or 0 if it makes no table
 * @param alike the share of rows with that many
 * @param numbers the share of cells that are numbers
 * @param firstLine the line of the first of those rows
 * @param headed whether that row could be a header, which it is not if it was cut at a decimal comma
 */
record Split(char delimiter, int width, double alike, double numbers, int firstLine, boolean headed) {
    static final Split NONE = new Split(',', 0, 0, 0, 0, false);

    private static final double NUMBERS_FOR_SPACES = 0.3;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(^|[\\s;|])-?\\d+,\\d+($|[\\s;|])");

    static Split of(List<Layout.Row> rows, char delimiter) {
        int width = commonestWidth(rows);
        List<Layout.Row> alike =
                rows.stream().filter(row -> row.cells().size() == width).toList();
        double numbers = 0;
        double cells = 0;
        for (Layout.Row row : rows) {
            numbers += Layout.numbers(row);
            cells += Math.max(1, row.cells().size() - Collections.frequency(row.cells(), ""));
        }
        if (width <= 1 || (delimiter == ' ' && (numbers <= NUMBERS_FOR_SPACES * cells || isName(alike, rows)))) {
            return NONE;
        }
        Layout.Row first = alike.get(0);
        boolean headed = delimiter != ','
                || !DECIMAL_COMMA.matcher(String.join(",", first.cells())).find();
        return new Split(delimiter, width, (double) alike.size() / rows.size(), numbers / cells, first.line(), headed);
    }

    /** Returns whether only the first row is split, as the name of a single column may be. */
    private static boolean isName(List<Layout.Row> alike, List<Layout.Row> rows) {
        return alike.size() == 1
                && rows.stream().skip(1).allMatch(row -> row.cells().size() == 1);
    }

    /** Returns whether this is a table with a header and some numbers, so that spaces need not be tried. */
    boolean isClear() {
        return headed && alike + numbers > 1 + NUMBERS_FOR_SPACES;
    }

    /** More numbers make the better table, unless they were cut out of texts such as "team 1". */
    boolean isBetterThan(Split other) {
        if (other.hasBetterShapeThan(this)) {
            return false;
        }
        return hasBetterShapeThan(other) || alike + numbers > other.alike + other.numbers;
    }

    /** Returns whether this is at least as even, and has the header that the other misses, or more columns under it. */
    private boolean hasBetterShapeThan(Split other) {
        if (!headed || delimiter == ' ' || alike < other.alike || firstLine > other.firstLine) {
            return false;
        }
        return other.delimiter == ' '
                || !other.headed
                || (firstLine < other.firstLine ? alike > other.alike : width > other.width);
    }

    static int commonestWidth(List<Layout.Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int commonest = 0;
        for (Layout.Row row : rows) {
            int width = row.cells().size();
            counts.put(width, counts.getOrDefault(width, 0) + 1);
            // A long preamble must not outvote the table, so rows of one cell count only if there are few others.
            boolean leads = counts.getOrDefault(width, 0) >= counts.getOrDefault(commonest, 0);
            if (commonest <= 1 ? leads || counts.getOrDefault(width, 0) > 3 : leads && width > 1) {
                commonest = width;
            }
        }
        return commonest;
    }
}
