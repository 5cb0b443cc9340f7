package org.repmodel.api.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.Warning;
import org.repmodel.api.shared.Names;

/**
 * An immutable column. Each cell has a number, a text, both (a labelled code) or neither (it is missing). A missing
 * number is NaN.
 */
public final class Column {
    private final String name;
    private final int size;
    // The arrays may be longer than the column, which spares a reader one copy of its data.
    private final double @Nullable [] numbers;
    private final @Nullable Texts texts;
    private final int @Nullable [] lines;
    private final @Nullable String problem;
    private final int firstNonNumber;

    Column(String name, int size, double @Nullable [] numbers, @Nullable Texts texts, int @Nullable [] lines) {
        this.name = name;
        this.size = size;
        this.numbers = numbers;
        this.texts = texts;
        this.lines = lines;
        this.problem = null;
        this.firstNonNumber = findNonNumber();
    }

    /** Shares the cells of another column, without looking at them again. */
    private Column(Column cells, String name, @Nullable String problem) {
        this.name = name;
        this.size = cells.size;
        this.numbers = cells.numbers;
        this.texts = cells.texts;
        this.lines = cells.lines;
        this.problem = problem;
        this.firstNonNumber = cells.firstNonNumber;
    }

    /** Returns a numeric column, in which NaN is missing. */
    public static Column numeric(String name, double... values) {
        return new Column(name, values.length, values.clone(), null, null);
    }

    /** Returns a text column, in which null is missing. */
    public static Column text(String name, List<? extends @Nullable String> values) {
        return factor(name, values, List.of());
    }

    /** Returns a text column whose levels have an order of their own. */
    public static Column factor(String name, List<? extends @Nullable String> values, List<String> levels) {
        return new Column(name, values.size(), null, Texts.of(values, levels), null);
    }

    /** Returns a numeric column with value labels. It is analysed by its numbers, and grouped by its labels. */
    public static Column labelled(String name, double[] values, Map<Double, String> labels) {
        return numeric(name, values).withLabels(labels);
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** Returns whether every cell that is not missing has a finite number. */
    public boolean isNumeric() {
        return firstNonNumber < 0;
    }

    /** Returns whether some numbers have value labels. */
    public boolean isLabelled() {
        return isNumeric() && texts != null && texts.declared();
    }

    /** Returns why the column cannot be used, if it cannot. {@link Dataset#column} raises it. */
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    public boolean isMissing(int row) {
        return Double.isNaN(number(row)) && (texts == null || texts.code(row) == Texts.NONE);
    }

    /** Returns the cell's number, or NaN if it has none. */
    public double number(int row) {
        Objects.checkIndex(row, size);
        return numbers == null ? Double.NaN : numbers[row];
    }

    /** Returns the cell's text or label, else its number as text, or null if it is missing. */
    public @Nullable String text(int row) {
        double number = number(row);
        String text = texts == null ? null : texts.get(row);
        return text != null || Double.isNaN(number) ? text : Names.number(number);
    }

    /** Returns the distinct texts that occur: in the column's own order, else by value, else alphabetically. */
    public List<String> levels() {
        return Levels.of(this, texts);
    }

    /** Returns this column under another name. */
    public Column renamed(String newName) {
        return newName.equals(name) ? this : new Column(this, newName, problem);
    }

    Column refused(@Nullable String message) {
        return message == null ? this : new Column(this, name, message);
    }

    /** Returns the first row whose cell is text or infinite, or -1. */
    int firstNonNumber() {
        return firstNonNumber;
    }

    /** Returns the line of a cell that was gathered from long data, else 0. */
    int line(int row) {
        return lines == null ? 0 : lines[row];
    }

    boolean sameCell(int row, int other) {
        double number = number(row);
        boolean sameNumber = number == number(other) || (Double.isNaN(number) && Double.isNaN(number(other)));
        return sameNumber && (texts == null || texts.code(row) == texts.code(other));
    }

    Column withLabels(Map<Double, String> labels) {
        if (numbers == null || labels.isEmpty()) {
            return this;
        }
        return new Column(name, size, numbers, Texts.labels(this, texts, labels), lines).refused(problem);
    }

    /** Returns this column without the given numbers and texts; the texts are folded. */
    Column without(double[] codes, Set<String> words) {
        double[] kept = numbers == null ? null : Arrays.copyOf(numbers, size);
        BitSet dropped = texts == null ? new BitSet() : texts.rowsWith(words, size);
        for (int row = 0; kept != null && row < size; row++) {
            for (double code : codes) {
                if (kept[row] == code) {
                    dropped.set(row);
                }
            }
            if (dropped.get(row)) {
                kept[row] = Double.NaN;
            }
        }
        if (dropped.isEmpty()) {
            return this;
        }
        return new Column(name, size, kept, texts == null ? null : texts.without(dropped), lines).refused(problem);
    }

    /** Returns this column with one spelling for texts that differ only in case, and adds a note for each. */
    Column withOneSpelling(List<Warning> notes) {
        Texts merged = texts == null ? null : texts.withOneSpelling(name, size, notes);
        return merged == texts ? this : new Column(name, size, numbers, merged, lines).refused(problem);
    }

    Column rows(int[] rows) {
        int[] someLines = null;
        if (lines != null) {
            someLines = new int[rows.length];
            for (int i = 0; i < rows.length; i++) {
                someLines[i] = lines[rows[i]];
            }
        }
        return gather(rows, someLines);
    }

    /** Returns the cells of these rows, where row -1 is a missing cell. */
    Column gather(int[] rows, int @Nullable [] cellLines) {
        double[] some = null;
        if (numbers != null) {
            some = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                some[i] = rows[i] < 0 ? Double.NaN : numbers[rows[i]];
            }
        }
        return new Column(name, rows.length, some, texts == null ? null : texts.gather(rows), cellLines)
                .refused(problem);
    }

    private int findNonNumber() {
        for (int row = 0; row < size; row++) {
            double number = numbers == null ? Double.NaN : numbers[row];
            if (Double.isInfinite(number) || (texts != null && Double.isNaN(number) && texts.code(row) != Texts.NONE)) {
                return row;
            }
        }
        return -1;
    }
}
