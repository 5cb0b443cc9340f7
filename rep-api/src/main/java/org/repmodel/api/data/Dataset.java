package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.internal.Names;

/** An immutable table of equally long, named columns. */
public final class Dataset {
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final int rowCount;
    private final Source source;
    private final IntUnaryOperator lines;
    private final List<Warning> warnings;

    private Dataset(
            Collection<Column> columns, int rowCount, Source source, IntUnaryOperator lines, List<Warning> warnings) {
        for (Column column : columns) {
            if (column.size() != rowCount) {
                throw new InputException("Column '" + column.name() + "' has " + Names.count(column.size(), "row")
                        + ", but the others have " + rowCount + ".");
            }
            if (this.columns.put(column.name(), column) != null) {
                throw new InputException("Two columns are named '" + column.name() + "'. Rename one.");
            }
        }
        this.rowCount = rowCount;
        this.source = source;
        this.lines = lines;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns a data set of these columns. */
    public static Dataset of(List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        Source source = new Source("the data", "memory", Optional.empty(), Map.of(), names);
        return new Dataset(columns, columns.isEmpty() ? 0 : columns.get(0).size(), source, row -> 0, List.of());
    }

    public int rowCount() {
        return rowCount;
    }

    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    public Source source() {
        return source;
    }

    /** Returns what was noticed while the data were read and prepared. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns where a row is, for a message: "line 12" of the file as saved, else "row 11", counted from 1. */
    public String position(int row) {
        int line = lines.applyAsInt(row);
        return line > 0 ? "line " + line : "row " + (row + 1);
    }

    /** Returns whether {@link #column} would find this name. */
    public boolean has(String name) {
        return !Names.matches(name, columns.keySet()).isEmpty();
    }

    /**
     * Returns the column of this name, or the only one that differs from it just in letter case, surrounding spaces or
     * Unicode form.
     *
     * @throws InputException if there is none, or several
     */
    public Column column(String name) {
        List<String> found = Names.matches(name, columns.keySet());
        if (found.isEmpty()) {
            throw new InputException("There is no column '" + name + "' in " + source.name() + "."
                    + Names.suggestion(name, source.columnNames()));
        }
        if (found.size() > 1) {
            throw new InputException(
                    "Column '" + name + "' could be any of " + Names.list(found) + ". Spell it as the data do.");
        }
        return Objects.requireNonNull(columns.get(found.get(0)));
    }

    /**
     * Returns a column that is to be analysed as numbers.
     *
     * @throws InputException naming the first cell that is not a finite number
     */
    public Column numeric(String name) {
        Column column = column(name);
        for (int row = 0; row < rowCount; row++) {
            if (!Double.isFinite(column.number(row)) && !column.isMissing(row)) {
                throw new InputException("Column '" + column.name() + "' of " + source.name() + " has '"
                        + column.text(row) + "' at " + position(row) + ", which is not a number.");
            }
        }
        return column;
    }

    /**
     * Returns the named columns, under exactly these names, with a {@code name-matched} warning for each that the data
     * spell differently.
     *
     * @throws InputException if there are no rows, a column is not found, or two names mean one column
     */
    public Dataset select(Collection<String> names) {
        if (rowCount == 0) {
            throw new InputException("There are no data rows in " + source.name() + ".");
        }
        Map<String, Column> selected = new LinkedHashMap<>();
        List<Warning> notes = new ArrayList<>(warnings);
        for (String name : names) {
            Column column = column(name);
            if (selected.put(column.name(), column.renamed(name)) != null) {
                throw new InputException("Column '" + column.name() + "' is used twice. Give each use its own column.");
            }
            if (!column.name().equals(name)) {
                notes.add(
                        new Warning("name-matched", "'" + name + "' was taken to be column '" + column.name() + "'."));
            }
        }
        return new Dataset(selected.values(), rowCount, source, lines, notes);
    }

    /** Returns these rows, in this order. A row may be given more than once. */
    public Dataset rows(int... rows) {
        int[] kept = rows.clone();
        List<Column> some = new ArrayList<>();
        for (Column column : columns.values()) {
            some.add(column.rows(kept));
        }
        return new Dataset(some, kept.length, source, row -> lines.applyAsInt(kept[row]), warnings);
    }

    /** Returns this data set with one more column, or with it in place of the column of the same name. */
    public Dataset with(Column column) {
        Map<String, Column> all = new LinkedHashMap<>(columns);
        all.put(column.name(), column);
        return new Dataset(all.values(), rowCount, source, lines, warnings);
    }
}
