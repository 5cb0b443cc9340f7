package org.repmodel.api.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The covariances S of a scale's items, each from the rows that answer both. */
final class ItemCovariances {
    private static final int POWER_STEPS = 200;

    private final int items;
    private final int[][] counts;
    /** At [i][j], the mean of item i over the rows that answer both i and j. */
    private final double[][] means;

    private final double[][] crossProducts;
    private int ratings;

    ItemCovariances(int items) {
        this.items = items;
        counts = new int[items][items];
        means = new double[items][items];
        crossProducts = new double[items][items];
    }

    /** Adds one rater's answers, in which NaN is missing, by Welford's update. */
    void add(double[] answers) {
        boolean any = false;
        for (int i = 0; i < items; i++) {
            for (int j = 0; j <= i; j++) {
                if (!Double.isNaN(answers[i] + answers[j])) {
                    any = true;
                    int count = ++counts[i][j];
                    double deviation = answers[i] - means[i][j];
                    means[i][j] += deviation / count;
                    if (i != j) {
                        means[j][i] += (answers[j] - means[j][i]) / count;
                    }
                    crossProducts[i][j] += deviation * (answers[j] - means[j][i]);
                }
            }
        }
        ratings += any ? 1 : 0;
    }

    int ratings() {
        return ratings;
    }

    int answered(int item) {
        return counts[item][item];
    }

    /** α = k / (k − 1) · (1 − tr S / 1′S1). */
    double alpha() {
        double trace =
                IntStream.range(0, items).mapToDouble(i -> covariance(i, i)).sum();
        double total = total();
        return items > 1 && total > 0 ? items / (items - 1.0) * (1 - trace / total) : Double.NaN;
    }

    /** With c the item's covariance with the total, r = (c − s) / √(s (1′S1 − 2c + s)), where s is its variance. */
    double itemRest(int item) {
        double own = covariance(item, item);
        double withTotal = rowSum(item);
        double r = (withTotal - own) / Math.sqrt(own * (total() - 2 * withTotal + own));
        return items > 1 ? Math.max(-1, Math.min(1, r)) : Double.NaN;
    }

    /** Returns the items on the smaller side of the first principal component, found by power iteration. */
    List<Integer> minority() {
        double[] loadings =
                IntStream.range(0, items).mapToDouble(i -> 1.0 / (i + 1)).toArray();
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = new double[items];
            for (int i = 0; i < items; i++) {
                for (int j = 0; j < items; j++) {
                    double r = covariance(i, j) / Math.sqrt(covariance(i, i) * covariance(j, j));
                    next[i] += Double.isNaN(r) ? 0 : r * loadings[j];
                }
            }
            double size = Arrays.stream(next).map(Math::abs).sum();
            Arrays.setAll(loadings, i -> next[i] / size);
        }
        double side = Arrays.stream(loadings).map(Math::signum).sum() < 0 ? -1 : 1;
        return IntStream.range(0, items)
                .filter(i -> side * loadings[i] < 0)
                .boxed()
                .toList();
    }

    private double total() {
        return IntStream.range(0, items).mapToDouble(this::rowSum).sum();
    }

    private double rowSum(int item) {
        return IntStream.range(0, items).mapToDouble(j -> covariance(item, j)).sum();
    }

    private double covariance(int first, int second) {
        int i = Math.max(first, second);
        int j = Math.min(first, second);
        return counts[i][j] < 2 ? Double.NaN : crossProducts[i][j] / (counts[i][j] - 1);
    }
}
