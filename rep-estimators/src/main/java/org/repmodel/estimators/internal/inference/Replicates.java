package org.repmodel.estimators.internal.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.Matrices;

/**
 * Other values of a table's rows than the estimates: those of draws or refits. It keeps one number for each label, and
 * computes the other quantities from those when they are asked for.
 */
public final class Replicates {
    /** Quantities are computed for all replicates in passes of at most this many numbers. */
    private static final int PASS_SIZE = 4_000_000;

    private final CompiledModel model;
    private final int[] columnOfRow;
    private final int width;
    private final double[] @Nullable [] values;
    private double[][] pass = {};
    private int passStart;

    /** Makes room for so many replicates. One that is never set has failed. */
    public Replicates(CompiledModel model, int count) {
        this.model = model;
        values = new double[count][];
        Map<String, Integer> columns = new HashMap<>();
        columnOfRow = new int[model.rowCount()];
        int next = 0;
        for (int row = 0; row < columnOfRow.length; row++) {
            String label = model.table().rows().get(row).label();
            Integer earlier = label.isEmpty() ? null : columns.putIfAbsent(label, next);
            columnOfRow[row] = earlier == null ? next++ : earlier;
        }
        width = next;
    }

    /** Records one replicate's value of every row. Threads may record different replicates at once. */
    public void set(int replicate, double[] rowValues) {
        double[] kept = new double[width];
        for (int row = 0; row < columnOfRow.length; row++) {
            kept[columnOfRow[row]] = rowValues[row];
        }
        values[replicate] = kept;
    }

    int count() {
        return values.length;
    }

    int failed() {
        return (int) Arrays.stream(values).filter(Objects::isNull).count();
    }

    /** Returns a quantity in each replicate; NaN where that failed, or where it is undefined. */
    double[] of(Quantity quantity) {
        double[] sum = new double[values.length];
        for (Quantity.Part part : quantity.parts()) {
            Matrices.addScaled(sum, part.weight(), of(part), sum.length);
        }
        return sum;
    }

    private double[] of(Quantity.Part part) {
        if (!part.standardized() && part.position() < columnOfRow.length) {
            int column = columnOfRow[part.position()];
            double[] sample = new double[values.length];
            Arrays.setAll(sample, i -> values[i] == null ? Double.NaN : values[i][column]);
            return sample;
        }
        int index = index(part);
        if (index < passStart || index >= passStart + pass.length) {
            compute(index);
        }
        return pass[index - passStart];
    }

    /** Standardized rows come first, and then each definition, raw and standardized. */
    private int index(Quantity.Part part) {
        int rows = columnOfRow.length;
        return part.position() < rows ? part.position() : 2 * part.position() - rows + (part.standardized() ? 1 : 0);
    }

    private void compute(int index) {
        int rowCount = columnOfRow.length;
        int perPass = Math.max(2, PASS_SIZE / values.length);
        passStart = index / perPass * perPass;
        int total = rowCount + 2 * model.table().definitions().size();
        pass = new double[Math.min(perPass, total - passStart)][values.length];
        Quantities quantities = new Quantities(model);
        double[] rows = new double[rowCount];
        for (int replicate = 0; replicate < values.length; replicate++) {
            double[] kept = values[replicate];
            Arrays.setAll(rows, row -> kept == null ? Double.NaN : kept[columnOfRow[row]]);
            quantities.setValues(rows);
            for (int k = 0; k < pass.length; k++) {
                int beyond = passStart + k - rowCount;
                pass[k][replicate] = beyond < 0
                        ? quantities.standardizedValue(passStart + k)
                        : quantities.of(rowCount + beyond / 2, beyond % 2 == 1).value();
            }
        }
    }
}
