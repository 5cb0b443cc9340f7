package org.repmodel.api.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table in APA style. Start from {@link #titled}.
 *
 * @since 1.1
 */
public final class Table {
    private final Text title;
    private final List<Heading> columns;
    private final List<Row> rows;
    private final Text note;
    private final boolean minor;

    private Table(Text title, List<Heading> columns, List<Row> rows, Text note, boolean minor) {
        this.title = title;
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
        this.note = note;
        this.minor = minor;
    }

    /**
     * The head of a column.
     *
     * @param spanner the head over this column and its neighbours with the same one; empty for none
     * @param numeric whether the column is set flush right
     */
    public record Heading(Text spanner, Text text, boolean numeric) {}

    /** A row of cells or, if it is a section, one cell that heads the rows below. */
    public record Row(List<Text> cells, boolean section) {
        public Row {
            cells = List.copyOf(cells);
        }
    }

    /** Starts a table. Its title is a Text or a plain value. */
    public static Builder titled(Object title) {
        return new Builder(Text.from(title));
    }

    /** Returns the table as that of one subject, such as a trait. */
    public Table about(Object subject) {
        return new Table(Text.of("{} ({})", title, subject), columns, rows, note, minor);
    }

    public Text title() {
        return title;
    }

    public List<Heading> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Returns what follows "Note."; empty for none. */
    public Text note() {
        return note;
    }

    /** Returns whether the terminal shows the table only on request. */
    public boolean minor() {
        return minor;
    }

    /** Collects a table. Heads are templates of {@link Text#of}; all else is a Text or a plain value. */
    public static final class Builder {
        private final Text title;
        private final List<Heading> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private final List<Text> notes = new ArrayList<>();
        private Text spanner = Text.EMPTY;
        private boolean minor;

        private Builder(Text title) {
            this.title = title;
        }

        /** Puts the columns that follow under a spanner, or under none if it is empty. */
        public Builder spanner(Object text) {
            spanner = Text.from(text);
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

        public Builder section(Object heading) {
            rows.add(new Row(List.of(Text.from(heading)), true));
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

        /** Returns the table, without the columns in which every cell is empty. */
        public Table build() {
            List<Integer> filled = IntStream.range(0, columns.size())
                    .filter(this::isFilled)
                    .boxed()
                    .toList();
            List<Row> kept = rows.stream()
                    .map(row -> row.section()
                            ? row
                            : new Row(filled.stream().map(row.cells()::get).toList(), false))
                    .toList();
            return new Table(title, filled.stream().map(columns::get).toList(), kept, Text.join(" ", notes), minor);
        }

        /** Adds the table to a list, unless it has nothing to show. */
        public void addTo(List<Table> tables) {
            Table table = build();
            if (!table.columns.isEmpty()) {
                tables.add(table);
            }
        }

        private boolean isFilled(int column) {
            return rows.stream()
                    .anyMatch(row -> !row.section() && !row.cells().get(column).isEmpty());
        }
    }
}
