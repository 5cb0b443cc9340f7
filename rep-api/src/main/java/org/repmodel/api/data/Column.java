package org.repmodel.api.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.internal.Names;

/**
 * An immutable column. Each cell has a number, a text, both (a labelled code) or neither (it is missing). A missing
 * number is NaN.
 */
public final class Column {
    private final String name;
    private final double @Nullable [] numbers;
    private final @Nullable String @Nullable [] texts;
    private final List<String> levelOrder;
    private final int size;

    private Column(
            String name,
            double @Nullable [] numbers,
            @Nullable String @Nullable [] texts,
            List<String> order,
            int size) {
        this.name = name;
        this.numbers = numbers;
        this.texts = texts;
        this.levelOrder = List.copyOf(order);
        this.size = size;
    }

    /** Returns a numeric column, in which NaN is missing. */
    public static Column numeric(String name, double... values) {
        return new Column(name, values.clone(), null, List.of(), values.length);
    }

    /** Returns a text column, in which null is missing. */
    public static Column text(String name, List<? extends @Nullable String> values) {
        return factor(name, values, List.of());
    }

    /** Returns a text column whose levels have an order of their own. */
    public static Column factor(String name, List<? extends @Nullable String> values, List<String> levels) {
        return new Column(name, null, values.toArray(new String[0]), levels, values.size());
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** Returns whether every cell that is not missing has a number. */
    public boolean isNumeric() {
        return numbers != null;
    }

    public boolean isMissing(int row) {
        return Double.isNaN(number(row)) && (texts == null || texts[row] == null);
    }

    /** Returns the cell's number, or NaN if it has none. */
    public double number(int row) {
        return numbers == null ? Double.NaN : numbers[row];
    }

    /** Returns the cell's text or label, else its number as text, or null if it is missing. */
    public @Nullable String text(int row) {
        if (texts != null && texts[row] != null) {
            return texts[row];
        }
        return isMissing(row) ? null : Names.number(number(row));
    }

    /** Returns the distinct texts that occur: in the column's own order, else by value, else alphabetically. */
    public List<String> levels() {
        Map<String, Double> found = new HashMap<>();
        for (int row = 0; row < size; row++) {
            String text = text(row);
            if (text != null) {
                found.putIfAbsent(text, number(row));
            }
        }
        Comparator<String> order = Comparator.<String>comparingInt(levelOrder::indexOf)
                .thenComparing(level -> found.getOrDefault(level, Double.NaN))
                .thenComparing(Names::fold)
                .thenComparing(Comparator.naturalOrder());
        return found.keySet().stream().sorted(order).toList();
    }

    /** Returns this column under another name. */
    public Column renamed(String newName) {
        return new Column(newName, numbers, texts, levelOrder, size);
    }

    Column rows(int[] rows) {
        double[] someNumbers = null;
        if (numbers != null) {
            someNumbers = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                someNumbers[i] = numbers[rows[i]];
            }
        }
        String[] someTexts = null;
        if (texts != null) {
            someTexts = new String[rows.length];
            for (int i = 0; i < rows.length; i++) {
                someTexts[i] = texts[rows[i]];
            }
        }
        return new Column(name, someNumbers, someTexts, levelOrder, rows.length);
    }
}
