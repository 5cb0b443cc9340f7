package org.repmodel.bench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;

/** A way of recording normal ratings: as they are or on a skewed five-point scale, and with or without gaps. */
record Ratings(boolean skewed, boolean missing) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** The five points have 4%, 8%, 13%, 25% and 50% of the answers. */
    private static final double[] THRESHOLDS = DoubleStream.of(0.04, 0.12, 0.25, 0.5)
            .map(NORMAL::inverseCumulativeProbability)
            .toArray();

    private static final double MISSING = 0.15;

    /** The first column is always seen. Where it is in its lower half, the others are four times as often missing. */
    Dataset record(Dataset normal, Design design, SplittableRandom random) {
        List<String> names =
                design.roles().values().stream().flatMap(List::stream).toList();
        Column first = normal.column(names.get(0));
        double rate = missing ? MISSING * names.size() / (names.size() - 1) : 0;
        Dataset recorded = normal;
        for (String name : names) {
            Column column = normal.column(name);
            double[] values = new double[column.size()];
            for (int row = 0; row < values.length; row++) {
                double risk = name.equals(first.name()) ? 0 : rate * (first.number(row) < 0 ? 1.6 : 0.4);
                values[row] = random.nextDouble() < risk ? Double.NaN : score(column.number(row));
            }
            recorded = recorded.with(Column.numeric(name, values));
        }
        return recorded;
    }

    private double score(double normal) {
        return skewed
                ? 1
                        + Arrays.stream(THRESHOLDS)
                                .filter(threshold -> normal > threshold)
                                .count()
                : normal;
    }

    /** Returns the correlation of two recorded ratings, by integrating x·E[y | x] over the first normal one. */
    double correlation(double rho) {
        if (!skewed) {
            return rho;
        }
        double step = 1e-4;
        double mean = 0;
        double square = 0;
        double product = 0;
        for (double x = -8 + step / 2; x < 8; x += step) {
            double expected = 1;
            for (double threshold : THRESHOLDS) {
                expected += NORMAL.cumulativeProbability((rho * x - threshold) / Math.sqrt(1 - rho * rho));
            }
            double weighted = NORMAL.density(x) * step * score(x);
            mean += weighted;
            square += weighted * score(x);
            product += weighted * expected;
        }
        return (product - mean * mean) / (square - mean * mean);
    }

    String title() {
        return (skewed ? "skewed" : "normal") + (missing ? ", missing" : "");
    }
}
