package org.repmodel.bench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;

/** Simulated data in the shapes of real studies. */
final class Studies {
    static final List<String> CONSENSUS = List.of("p1", "p2");
    static final List<String> ACCURACY = List.of("p1", "p2", "self");
    static final List<String> META = List.of("p1", "p2", "self", "mp1", "mp2");

    private final Random random = new Random(1);

    static Design design(List<String> roles, int triads) {
        Design.Builder design = Design.builder();
        for (String role : roles) {
            design.role(
                    role,
                    IntStream.rangeClosed(1, triads)
                            .mapToObj(triad -> role + "_" + triad)
                            .toList());
        }
        return design.build();
    }

    /** Ratings that share a trait of the target and a mood of the row. The rates of missing values go round the columns. */
    Dataset ratings(Design design, int rows, double... missingRates) {
        List<String> names =
                design.roles().values().stream().flatMap(List::stream).toList();
        int triads = design.columns("p1").size();
        double[][] columns = new double[names.size()][rows];
        double[] traits = new double[triads];
        for (int row = 0; row < rows; row++) {
            double mood = 0.3 * random.nextGaussian();
            Arrays.setAll(traits, triad -> 0.7 * random.nextGaussian());
            for (int column = 0; column < columns.length; column++) {
                int role = column / triads;
                double rating = 3 + 0.1 * role + mood + traits[column % triads] + 0.7 * random.nextGaussian();
                boolean missing =
                        missingRates.length > 0 && random.nextDouble() < missingRates[column % missingRates.length];
                columns[column][row] = missing ? Double.NaN : Math.rint(1000 * rating) / 1000;
            }
        }
        return Dataset.of(IntStream.range(0, columns.length)
                .mapToObj(i -> Column.numeric(names.get(i), columns[i]))
                .toList());
    }

    /** Three correlated factors with 3, 4 and 4 items, in 75 rows. */
    Dataset democracy() {
        List<String> names = List.of("x1", "x2", "x3", "y1", "y2", "y3", "y4", "y5", "y6", "y7", "y8");
        double[][] rows = new double[75][names.size()];
        for (double[] row : rows) {
            double industry = 0.7 * random.nextGaussian();
            double early = 1.5 * industry + 2 * random.nextGaussian();
            double late = 0.6 * industry + 0.85 * early + 0.5 * random.nextGaussian();
            for (int item = 0; item < 3; item++) {
                row[item] = 5 + (1 + 0.5 * item) * industry + 0.4 * random.nextGaussian();
            }
            for (int item = 0; item < 4; item++) {
                double method = 0.8 * random.nextGaussian();
                row[3 + item] = 5 + (1 + 0.1 * item) * early + method + 1.6 * random.nextGaussian();
                row[7 + item] = 5 + (1 + 0.1 * item) * late + method + 1.6 * random.nextGaussian();
            }
        }
        return Dataset.ofRows(names, rows);
    }

    /** Factors that correlate .3, with ten items each, in 1,000 rows. */
    Dataset factors(int count, double missing) {
        double[][] rows = new double[1000][10 * count];
        for (double[] row : rows) {
            double general = Math.sqrt(0.3) * random.nextGaussian();
            for (int first = 0; first < row.length; first += 10) {
                double factor = general + Math.sqrt(0.7) * random.nextGaussian();
                for (int item = 0; item < 10; item++) {
                    row[first + item] =
                            recorded(3 + (0.8 - 0.03 * item) * factor + 0.7 * random.nextGaussian(), missing);
                }
            }
        }
        return Dataset.ofRows(
                IntStream.range(0, 10 * count).mapToObj(item -> "x" + item).toList(), rows);
    }

    /** Clusters of 5 to 15 rows. At each level one factor predicts another, and both have three items. */
    Dataset teams(int clusters, double missing) {
        List<double[]> rows = new ArrayList<>();
        for (int cluster = 0; cluster < clusters; cluster++) {
            double[] shared = twoFactors();
            for (int member = random.nextInt(5, 16); member > 0; member--) {
                double[] row = Arrays.copyOf(twoFactors(), shared.length + 1);
                for (int item = 0; item < shared.length; item++) {
                    row[item] = recorded(3 + 0.6 * shared[item] + row[item], missing);
                }
                row[shared.length] = cluster;
                rows.add(row);
            }
        }
        return Dataset.ofRows(List.of("x1", "x2", "x3", "y1", "y2", "y3", "cluster"), rows.toArray(double[][]::new));
    }

    private double[] twoFactors() {
        double x = random.nextGaussian();
        double y = 0.5 * x + 0.8 * random.nextGaussian();
        return IntStream.range(0, 6)
                .mapToDouble(item -> (1 - 0.1 * (item % 3)) * (item < 3 ? x : y) + 0.7 * random.nextGaussian())
                .toArray();
    }

    private double recorded(double value, double missing) {
        return random.nextDouble() < missing ? Double.NaN : Math.rint(1000 * value) / 1000;
    }

    /** 66 effects in 21 clusters of one to nine. */
    Dataset effects() {
        int[] sizes = {1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 3, 4, 4, 5, 7, 7, 8, 9};
        List<double[]> rows = new ArrayList<>();
        for (int cluster = 0; cluster < sizes.length; cluster++) {
            double mean = -0.1 + 0.15 * random.nextGaussian();
            for (int effect = 0; effect < sizes[cluster]; effect++) {
                double variance = Math.exp(random.nextDouble(-7, 0));
                rows.add(new double[] {mean + Math.sqrt(0.01 + variance) * random.nextGaussian(), variance, cluster});
            }
        }
        return Dataset.ofRows(List.of("y", "v", "cluster"), rows.toArray(double[][]::new));
    }
}
