package org.repmodel.io.shared.prepare;

/** Cronbach's α = k / (k − 1) · (1 − tr S / 1′S1), where each covariance in S uses the rows that answer both items. */
final class Alpha {
    private final int items;
    private final int[][] counts;
    /** At [i][j], the mean of item i over the rows that answer both i and j. */
    private final double[][] means;

    private final double[][] crossProducts;

    Alpha(int items) {
        this.items = items;
        counts = new int[items][items];
        means = new double[items][items];
        crossProducts = new double[items][items];
    }

    /** Adds one rater's answers, in which NaN is missing, by Welford's update. */
    void add(double[] answers) {
        for (int i = 0; i < items; i++) {
            for (int j = 0; j <= i; j++) {
                if (!Double.isNaN(answers[i] + answers[j])) {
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
    }

    /** Returns α, or NaN for a single item, a total without variance, or two items never answered together. */
    double value() {
        double trace = 0;
        double total = 0;
        for (int i = 0; i < items; i++) {
            for (int j = 0; j <= i; j++) {
                double covariance = counts[i][j] < 2 ? Double.NaN : crossProducts[i][j] / (counts[i][j] - 1);
                trace += i == j ? covariance : 0;
                total += i == j ? covariance : 2 * covariance;
            }
        }
        return items > 1 && total > 0 ? items / (items - 1.0) * (1 - trace / total) : Double.NaN;
    }
}
