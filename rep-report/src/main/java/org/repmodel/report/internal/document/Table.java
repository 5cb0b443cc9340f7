package org.repmodel.report.internal.document;

import java.util.ArrayList;
import java.util.List;

/**
 * A table in APA style.
 *
 * @param note what follows "Note."; empty for none
 * @param minor whether the terminal shows it only on request
 */
public record Table(String title, List<Heading> columns, List<Row> rows, Text note, boolean minor) {
    /**
     * The head of a column.
     *
     * @param spanner the head over this column and its neighbours with the same one; empty for none
     * @param numeric whether the column is set flush right
     */
    public record Heading(String spanner, Text text, boolean numeric) {
        /** Returns the head for a format that has no spanners. */
        public Text withSpanner() {
            return Text.join(": ", List.of(spanner, text));
        }
    }

    /** A row of cells or, if it is a section, one cell that heads the rows below. */
    public record Row(List<Text> cells, boolean section) {}

    /** The neighbouring columns from {@code start} up to {@code end} that share a spanner, or one that has none. */
    public record Band(String spanner, int start, int end) {
        public int size() {
            return end - start;
        }
    }

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** Returns the table as that of one trait. */
    public Table about(String subject) {
        return new Table(title + " (" + Characters.oneLine(subject) + ")", columns, rows, note, minor);
    }

    public List<Band> bands() {
        List<Band> bands = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= columns.size(); end++) {
            String spanner = columns.get(start).spanner();
            if (end == columns.size()
                    || spanner.isEmpty()
                    || !spanner.equals(columns.get(end).spanner())) {
                bands.add(new Band(spanner, start, end));
                start = end;
            }
        }
        return bands;
    }

    public boolean hasSpanners() {
        return columns.stream().anyMatch(column -> !column.spanner().isEmpty());
    }

    public boolean hasSections() {
        return rows.stream().anyMatch(Row::section);
    }

    /** Returns the table with only the columns at these positions. */
    public Table select(List<Integer> positions) {
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            kept.add(
                    row.section()
                            ? row
                            : new Row(positions.stream().map(row.cells()::get).toList(), false));
        }
        return new Table(title, positions.stream().map(columns::get).toList(), kept, note, minor);
    }

    /** Collects a table. Heads are templates of {@link Text#of}; cells are Texts or plain values. */
    public static final class Builder {
        private final String title;
        private final List<Heading> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private final List<Text> notes = new ArrayList<>();
        private String spanner = "";
        private boolean minor;

        private Builder(String title) {
            this.title = Characters.oneLine(title);
        }

        /** Puts the columns that follow under a spanner, or under none if it is empty. */
        public Builder spanner(String text) {
            spanner = Characters.oneLine(text);
            return this;
        }

        /** Adds columns of words. */
        public Builder words(String... heads) {
            for (String head : heads) {
                columns.add(new Heading(spanner, Text.of(head), false));
            }
            return this;
        }

        /** Adds columns of numbers. */
        public Builder numbers(String... heads) {
            for (String head : heads) {
                numbers(Text.of(head));
            }
            return this;
        }

        public Builder numbers(Text head) {
            columns.add(new Heading(spanner, head, true));
            return this;
        }

        public Builder section(String heading) {
            rows.add(new Row(List.of(Text.plain(heading)), true));
            return this;
        }

        public Builder row(Object... cells) {
            return cells(List.of(cells));
        }

        /** Adds a row; cells that are lacking at its end are empty. */
        public Builder cells(List<?> cells) {
            if (cells.size() > columns.size()) {
                throw new IllegalArgumentException("Too many cells in a row of: " + title);
            }
            List<Text> texts = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                texts.add(i < cells.size() ? Text.from(cells.get(i)) : Text.EMPTY);
            }
            rows.add(new Row(texts, false));
            return this;
        }

        public Builder note(String template, Object... arguments) {
            return note(Text.of(template, arguments));
        }

        public Builder note(Text sentence) {
            notes.add(sentence);
            return this;
        }

        public Builder minor(boolean value) {
            minor = value;
            return this;
        }

        /** Adds the table to a list unless it has no rows, without the columns in which every cell is empty. */
        public void addTo(List<Table> tables) {
            List<Integer> filled = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                int column = i;
                if (rows.stream()
                        .anyMatch(row ->
                                !row.section() && !row.cells().get(column).isEmpty())) {
                    filled.add(i);
                }
            }
            if (!filled.isEmpty()) {
                tables.add(new Table(title, columns, rows, Text.join(" ", notes), minor).select(filled));
            }
        }
    }
}
