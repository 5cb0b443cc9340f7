package org.repmodel.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;

/** Rows of a one-factor population whose sample moments equal the population's, so any consistent estimator is exact. */
final class ExactSample {
    static final List<String> ITEMS = List.of("y1", "y2", "y3", "y4");
    static final List<Double> LOADINGS = List.of(1.0, 0.8, 0.8, 1.3);
    static final double RESIDUAL_VARIANCE = 0.49;
    static final double MEAN = 3;
    static final int ROWS = 200;

    private ExactSample() {}

    /** Returns the items and a column {@code group}, with a group of {@link #ROWS} rows for each factor variance. */
    static Dataset of(double... factorVariances) {
        int total = ROWS * factorVariances.length;
        double[][] values = new double[ITEMS.size()][total];
        for (int group = 0; group < factorVariances.length; group++) {
            double[][] scores = uncorrelatedScores(new Random(group), 1 + ITEMS.size());
            for (int item = 0; item < values.length; item++) {
                for (int row = 0; row < ROWS; row++) {
                    values[item][group * ROWS + row] = MEAN
                            + LOADINGS.get(item) * Math.sqrt(factorVariances[group]) * scores[0][row]
                            + Math.sqrt(RESIDUAL_VARIANCE) * scores[1 + item][row];
                }
            }
        }
        List<Column> columns = new ArrayList<>();
        for (int item = 0; item < values.length; item++) {
            columns.add(Column.numeric(ITEMS.get(item), values[item]));
        }
        columns.add(Column.text(
                "group",
                IntStream.range(0, total).mapToObj(row -> "g" + row / ROWS).toList()));
        return Dataset.of(columns);
    }

    /** Gram–Schmidt, starting from the constant: means 0, variances 1 and covariances 0. */
    private static double[][] uncorrelatedScores(Random random, int count) {
        double[][] scores = new double[count + 1][ROWS];
        Arrays.fill(scores[0], 1);
        for (int k = 1; k <= count; k++) {
            double[] score = scores[k];
            Arrays.setAll(score, row -> random.nextGaussian());
            for (double[] earlier : Arrays.copyOf(scores, k)) {
                double overlap = meanProduct(score, earlier);
                Arrays.setAll(score, row -> score[row] - overlap * earlier[row]);
            }
            double sd = Math.sqrt(meanProduct(score, score));
            Arrays.setAll(score, row -> score[row] / sd);
        }
        return Arrays.copyOfRange(scores, 1, count + 1);
    }

    private static double meanProduct(double[] a, double[] b) {
        return IntStream.range(0, ROWS).mapToDouble(row -> a[row] * b[row]).sum() / ROWS;
    }
}
