package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.repmodel.api.Warning;
import org.repmodel.api.shared.Names;

/**
 * Notices whole rows that repeat, from a 64-bit hash of each. Ratings repeat by chance, so a repeat counts only if some
 * column looks like an id: in the first rows its values are whole numbers or texts, and differ wherever the rows do.
 */
final class RepeatedRows {
    private static final int MOST_SAMPLED_ROWS = 512;
    private static final int MOST_SAMPLED_CELLS = 500_000;
    private static final int FEWEST_ROWS = 10;
    private static final double DISTINCT_SHARE = 0.98;
    private static final double TIMES_CHANCE = 20;
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final int sampledRows;
    /** The first rows: numbers as they are, texts by their hash, missing cells as NaN. */
    private final List<double[]> sample = new ArrayList<>();

    private final boolean[] hasText;
    private double[] sampled;
    private long[] hashes = new long[64];
    private int rowCount;
    private long hash;
    private int filled;

    RepeatedRows(int columns) {
        sampledRows = Math.min(MOST_SAMPLED_ROWS, MOST_SAMPLED_CELLS / Math.max(1, columns));
        hasText = new boolean[columns];
        sampled = emptyRow();
    }

    void number(int column, double value) {
        add(column, Double.doubleToRawLongBits(value), value);
    }

    void text(int column, String text) {
        long bits = 0;
        for (int i = 0; i < text.length(); i++) {
            bits = (bits + text.charAt(i)) * GOLDEN;
        }
        hasText[column] = true;
        add(column, bits, (double) (mix(bits) >>> 12));
    }

    private void add(int column, long bits, double value) {
        hash += mix(bits + (column + 1) * GOLDEN);
        filled++;
        if (rowCount < sampledRows) {
            sampled[column] = value;
        }
    }

    void endRow() {
        if (rowCount == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * rowCount);
        }
        if (rowCount < sampledRows) {
            sample.add(sampled);
            sampled = emptyRow();
        }
        // Zero marks a row with too little in it to be called a repeat.
        hashes[rowCount++] = filled < 2 ? 0 : hash | 1;
        hash = 0;
        filled = 0;
    }

    /** Returns every row, if the table is small enough to have been sampled whole. */
    Optional<List<double[]>> wholeTable() {
        return sample.size() == rowCount ? Optional.of(sample) : Optional.empty();
    }

    Optional<Warning> warning(String file, List<String> names, int[] lines) {
        List<double[]> rows = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (int row = 0; row < sample.size(); row++) {
            if (hashes[row] != 0 && seen.add(hashes[row])) {
                rows.add(sample.get(row));
            }
        }
        boolean allDistinct = seen.size() == rowCount;
        int id = allDistinct || rows.size() < FEWEST_ROWS ? -1 : idColumn(rows);
        if (id < 0) {
            return Optional.empty();
        }
        int[] table = new int[Integer.highestOneBit(rowCount) * 4];
        int repeats = 0;
        String example = "";
        for (int row = 0; row < rowCount; row++) {
            int earlier = hashes[row] == 0 ? row : firstWithSameHash(table, row);
            if (earlier != row && repeats++ == 0) {
                example = Dataset.place(lines[row]) + " repeats " + Dataset.place(lines[earlier]);
            }
        }
        if (repeats == 0 || (!hasText[id] && !ascends(rows, id) && repeats < TIMES_CHANCE * byChance(rows))) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "duplicate-rows",
                Names.count(repeats, "row") + " of " + file + (repeats == 1 ? " repeats" : " repeat")
                        + " an earlier row in every column, '" + names.get(id) + "' included (" + example
                        + "). They were all used. If a merge copied them, delete the copies: they make standard errors"
                        + " too small."));
    }

    private int firstWithSameHash(int[] table, int row) {
        int slot = (int) (hashes[row] >>> 32) & (table.length - 1);
        while (table[slot] != 0) {
            if (hashes[table[slot] - 1] == hashes[row]) {
                return table[slot] - 1;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = row + 1;
        return row;
    }

    private int idColumn(List<double[]> rows) {
        for (int column = 0; column < hasText.length; column++) {
            Set<Double> values = new HashSet<>();
            for (double[] row : rows) {
                if (row[column] == Math.rint(row[column])) {
                    values.add(row[column]);
                }
            }
            if (values.size() >= DISTINCT_SHARE * rows.size()) {
                return column;
            }
        }
        return -1;
    }

    private static boolean ascends(List<double[]> rows, int column) {
        for (int row = 1; row < rows.size(); row++) {
            if (rows.get(row)[column] < rows.get(row - 1)[column]) {
                return false;
            }
        }
        return true;
    }

    /** The expected number of equal pairs of rows, were the columns independent. */
    private double byChance(List<double[]> rows) {
        double expected = rowCount * (rowCount - 1.0) / 2;
        double pairs = rows.size() * (rows.size() - 1.0) / 2;
        for (int column = 0; column < hasText.length; column++) {
            Map<Double, Integer> counts = new HashMap<>();
            double equalPairs = 0;
            for (double[] row : rows) {
                equalPairs += counts.merge(row[column], 1, Integer::sum) - 1;
            }
            expected *= (equalPairs + 1) / (pairs + 1);
        }
        return expected;
    }

    private double[] emptyRow() {
        double[] row = new double[hasText.length];
        Arrays.fill(row, Double.NaN);
        return row;
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * GOLDEN;
        mixed = (mixed ^ (mixed >>> 29)) * GOLDEN;
        return mixed ^ (mixed >>> 32);
    }
}
