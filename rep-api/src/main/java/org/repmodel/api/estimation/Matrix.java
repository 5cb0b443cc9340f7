package org.repmodel.api.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.shared.Names;

/** An immutable matrix with named rows and columns. */
public final class Matrix {
    private final List<String> rowNames;
    private final List<String> columnNames;
    private final double[][] values;

    private Matrix(List<String> rowNames, List<String> columnNames, double[][] values) {
        if (values.length != rowNames.size()
                || Arrays.stream(values).anyMatch(row -> row.length != columnNames.size())) {
            throw new IllegalArgumentException("The values must be " + rowNames.size() + " by " + columnNames.size());
        }
        this.rowNames = List.copyOf(rowNames);
        this.columnNames = List.copyOf(columnNames);
        this.values = copy(values);
    }

    public static Matrix of(List<String> rowNames, List<String> columnNames, double[][] values) {
        return new Matrix(rowNames, columnNames, values);
    }

    /** Returns a square matrix whose rows and columns have the same names. */
    public static Matrix square(List<String> names, double[][] values) {
        return new Matrix(names, names, values);
    }

    public List<String> rowNames() {
        return rowNames;
    }

    public List<String> columnNames() {
        return columnNames;
    }

    public double get(int row, int column) {
        return values[row][column];
    }

    public double get(String row, String column) {
        return values[position(row, rowNames)][position(column, columnNames)];
    }

    /** Returns a copy of the values, row by row. */
    public double[][] toArray() {
        return copy(values);
    }

    private static int position(String name, List<String> names) {
        int position = names.indexOf(name);
        if (position < 0) {
            throw Names.unknown("row or column", name, names);
        }
        return position;
    }

    private static double[][] copy(double[][] values) {
        double[][] copy = new double[values.length][];
        Arrays.setAll(copy, row -> values[row].clone());
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix
                && rowNames.equals(matrix.rowNames)
                && columnNames.equals(matrix.columnNames)
                && Arrays.deepEquals(values, matrix.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rowNames, columnNames, Arrays.deepHashCode(values));
    }

    @Override
    public String toString() {
        return "Matrix" + rowNames + columnNames + Arrays.deepToString(values);
    }
}
