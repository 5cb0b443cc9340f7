package org.repmodel.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.repmodel.api.report.Table.Row;
import org.repmodel.api.report.Text;
import org.repmodel.report.internal.document.Characters;
import org.repmodel.report.internal.document.Grid;
import org.repmodel.report.internal.document.Grid.Band;
import org.repmodel.report.internal.document.Spans;

/** The widths of a table's columns in characters, and its division into panels that fit a page. */
final class Layout {
    static final int GAP = 2;
    static final int INDENT = 2;

    /** Columns of words are wrapped down to this width before the table is divided. */
    private static final int NARROWEST_WORDS = 20;

    private static final int WIDEST_HEAD = 16;

    private final Grid table;
    private final int[] widths;

    private Layout(Grid table, int limit) {
        this.table = table;
        this.widths = new int[table.columns().size()];
        Arrays.setAll(widths, this::naturalWidth);
        for (Band band : table.bands()) {
            int lack = Math.min(Characters.width(band.spanner()), WIDEST_HEAD) - width(band);
            widths[band.start()] += Math.max(0, lack);
        }
        while (total() > limit && widestWords() >= 0) {
            widths[widestWords()]--;
        }
    }

    /** Divides a table into as few even panels as fit this width. Each repeats the first column. */
    static List<Layout> panels(Grid table, int limit) {
        Layout whole = new Layout(table, limit);
        List<Band> bands = table.bands();
        if (whole.total() <= limit || bands.size() <= 2) {
            return List.of(whole);
        }
        int room = limit - whole.width(bands.get(0));
        int count = whole.divide(room).size();
        while (room > 1 && whole.divide(room - 1).size() == count && count < bands.size() - 1) {
            room--;
        }
        return whole.divide(room).stream()
                .map(columns -> new Layout(table.select(columns), limit))
                .toList();
    }

    private List<List<Integer>> divide(int room) {
        List<Band> bands = table.bands();
        List<List<Integer>> panels = new ArrayList<>();
        int used = 0;
        for (Band band : bands.subList(1, bands.size())) {
            int needed = GAP + width(band);
            if (panels.isEmpty() || used + needed > room) {
                panels.add(new ArrayList<>(List.of(0)));
                used = 0;
            }
            used += needed;
            for (int column = band.start(); column < band.end(); column++) {
                panels.get(panels.size() - 1).add(column);
            }
        }
        return panels;
    }

    Grid table() {
        return table;
    }

    int width(int column) {
        return widths[column];
    }

    int width(Band band) {
        int width = GAP * (band.size() - 1);
        for (int column = band.start(); column < band.end(); column++) {
            width += widths[column];
        }
        return width;
    }

    int total() {
        return width(new Band("", 0, widths.length));
    }

    /** Returns whether a column is narrower than its longest cell. */
    boolean wraps(int column) {
        return widths[column] < naturalWidth(column);
    }

    /** Returns whether a cell of this column ends with the letter of a note. */
    boolean hasMarks(int column) {
        return table.rows().stream()
                .anyMatch(
                        row -> !row.section() && Spans.endsWithMark(row.cells().get(column)));
    }

    private int naturalWidth(int column) {
        int indent = column == 0 && table.hasSections() ? INDENT : 0;
        int hanging = hasMarks(column) ? 1 : 0;
        int width = Math.min(
                WIDEST_HEAD, Characters.width(table.columns().get(column).text().toString()) + hanging);
        for (Row row : table.rows()) {
            if (!row.section()) {
                Text cell = row.cells().get(column);
                width = Math.max(
                        width, indent + Characters.width(cell.toString()) + (Spans.endsWithMark(cell) ? 0 : hanging));
            }
        }
        return width;
    }

    private int widestWords() {
        int widest = -1;
        for (int column = 0; column < widths.length; column++) {
            boolean canShrink = !table.columns().get(column).numeric() && widths[column] > NARROWEST_WORDS;
            if (canShrink && (widest < 0 || widths[column] > widths[widest])) {
                widest = column;
            }
        }
        return widest;
    }
}
