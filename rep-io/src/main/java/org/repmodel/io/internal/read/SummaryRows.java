package org.repmodel.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.repmodel.api.Warning;
import org.repmodel.api.data.TableBuilder;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Quotes;

/** Recognises the means, totals and notes that people add below a table, which are no observations. */
public final class SummaryRows {

    private static final Set<String> LABELS = Set.of(
            "total",
            "totals",
            "grand total",
            "sum",
            "mean",
            "means",
            "average",
            "avg",
            "median",
            "sd",
            "stdev",
            "std dev",
            "standard deviation",
            "min",
            "minimum",
            "max",
            "maximum",
            "count",
            "variance");
    private static final List<String> NOTE_STARTS = List.of("#", "*", "note.", "note:", "notes:", "source:");
    private static final int FEWEST_IDS = 5;

    private final List<String> skipped = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> header;
    private int rowsWithIds;

    /** The first column holds words, among which "Total" or "Max" could be data. */
    private boolean named;

    /** The first column has been empty in a row of data, so an empty cell there tells nothing. */
    private boolean hasGaps;

    public SummaryRows(List<String> header) {
        this.header = header;
    }

    /** Notes a row whose first cell is a number. */
    public void startsWithNumber() {
        rowsWithIds++;
    }

    /**
     * Returns whether a row is to be left out: a note without numbers, or a label such as "Mean" where the rows above
     * have an id such as 12 or P12.
     *
     * @param cells gives each of the row's {@code count} cells
     */
    public boolean leavesOut(int line, int count, IntFunction<String> cells) {
        String first = cells.apply(0);
        if (first.equals("END OF FILE")
                && IntStream.range(1, count).mapToObj(cells).allMatch(TextCells::isMissing)) {
            // Gorilla closes each export so.
            lines.add(Integer.toString(line));
            return true;
        }
        if (TextCells.isMissing(first)) {
            String label = hasGaps
                    ? ""
                    : IntStream.range(1, count)
                            .mapToObj(cells)
                            .filter(cell -> !cell.isEmpty())
                            .findFirst()
                            .orElse("");
            hasGaps = !isLabel(label);
            return !hasGaps && leaveOut(label, line);
        }
        if (isLabel(first)
                || (startsNote(first)
                        && IntStream.range(1, count).mapToObj(cells).noneMatch(Layout::isNumber))) {
            return leaveOut(first, line);
        }
        if (rowsWithIds == 0 && header.stream().anyMatch(first::equalsIgnoreCase)) {
            // A matrix names its rows as its columns, and its means and standard deviations are part of it.
            named = true;
        } else if (!named && first.chars().anyMatch(Character::isDigit)) {
            rowsWithIds++;
        } else {
            named = rowsWithIds < FEWEST_IDS;
        }
        return false;
    }

    /** Records a row that is left out, by a cell that shows why. Returns true. */
    public boolean leaveOut(String cell, int line) {
        skipped.add(Quotes.of(cell) + " at line " + line);
        lines.add(Integer.toString(line));
        return true;
    }

    private boolean isLabel(String cell) {
        return !named
                && rowsWithIds >= FEWEST_IDS
                && !isNumberedMatrix()
                && LABELS.contains(
                        cell.toLowerCase(Locale.ROOT).replace(":", "").replace(".", ""));
    }

    /** Returns whether the header numbers just the rows so far, as that of a printed matrix does. */
    private boolean isNumberedMatrix() {
        return header.contains("1")
                && header.contains(Integer.toString(rowsWithIds))
                && !header.contains(Integer.toString(rowsWithIds + 1));
    }

    private static boolean startsNote(String cell) {
        for (String start : NOTE_STARTS) {
            if (cell.regionMatches(true, 0, start, 0, start.length())) {
                return true;
            }
        }
        return false;
    }

    /** Adds the lines that were left out to a source's details. */
    public void describe(Map<String, String> details) {
        if (!lines.isEmpty()) {
            details.put("skipped_lines", String.join(",", lines));
        }
    }

    public void report(TableBuilder table, String file) {
        if (!skipped.isEmpty()) {
            table.warn(new Warning(
                    "row-skipped",
                    "These rows of " + file + " were taken for summaries or notes and left out: " + Names.list(skipped)
                            + "."));
        }
    }
}
