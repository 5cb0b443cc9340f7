package org.repmodel.estimators.internal.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Matrices;

/**
 * The two-level likelihood against each cluster's joint density, and its derivatives against finite differences. The
 * model has variables at either level alone, a label that the levels share, and clusters of one row.
 */
class ClusterDerivativesTest {
    private static final List<String> ITEMS = List.of("y1", "y2", "y3");
    private static final double STEP = 1e-5;
    private static final int CLUSTERS = 30;

    /** One value of a cluster. A variable between clusters alone has no row, which is written −1. */
    private record Value(int row, int variable, double value) {}

    private static List<Parameter> block(String factor, String own) {
        List<Parameter> rows = new ArrayList<>(List.of(
                Parameter.loading(factor, "y1").fixedAt(1),
                Parameter.loading(factor, "y2").named("shared"),
                Parameter.loading(factor, "y3"),
                Parameter.regression(factor, own),
                Parameter.regression(own, "y3"),
                Parameter.covariance("y1", "y2"),
                Parameter.covariance(factor, factor),
                Parameter.covariance(own, own),
                Parameter.intercept(own)));
        ITEMS.forEach(item -> rows.add(Parameter.covariance(item, item)));
        return rows;
    }

    private static LevelData data(Random random, double missing) {
        List<Parameter> rows = block("fw", "x");
        List<Integer> levels = new ArrayList<>(Collections.nCopies(rows.size(), 1));
        rows.addAll(block("fb", "w"));
        ITEMS.forEach(item -> rows.add(Parameter.intercept(item)));
        levels.addAll(Collections.nCopies(rows.size() - levels.size(), 2));
        Flattening names = new Flattening(ParameterTable.ofLevels(rows, levels, List.of(), List.of(), List.of()));

        DoubleSupplier draw = () -> random.nextDouble() < missing ? Double.NaN : 1 + 2 * random.nextGaussian();
        List<double[]> cells = new ArrayList<>();
        for (int cluster = 0; cluster < CLUSTERS; cluster++) {
            double w = draw.getAsDouble();
            // Most clusters have one size, so that their summaries are compressed.
            for (int row = cluster % 2 == 0 ? 2 : random.nextInt(1, 7); row > 0; row--) {
                cells.add(new double[] {
                    cluster, w, draw.getAsDouble(), draw.getAsDouble(), draw.getAsDouble(), draw.getAsDouble()
                });
            }
        }
        Dataset data = Dataset.ofRows(List.of("team", "w", "x", "y1", "y2", "y3"), cells.toArray(new double[0][]));
        return LevelData.of(
                names,
                names.flat(),
                new Observations.Rows(data, Optional.empty(), Optional.empty()),
                true,
                Optional.of("team"));
    }

    private static double[] point(CompiledModel model, Random random) {
        double[] theta = new double[model.parameterCount()];
        Arrays.setAll(
                theta,
                i -> model.entry(model.rowOf(i)).isVariance() ? 2 + random.nextDouble() : random.nextDouble(-0.5, 0.5));
        return theta;
    }

    private static double[] moved(double[] point, int place, double step) {
        double[] moved = point.clone();
        moved[place] += step;
        return moved;
    }

    private static double slope(ToDoubleFunction<double[]> function, double[] point, int place) {
        return (function.applyAsDouble(moved(point, place, STEP)) - function.applyAsDouble(moved(point, place, -STEP)))
                / (2 * STEP);
    }

    private static double[] gradient(ClusterLikelihood likelihood, double[] theta) {
        double[] gradient = new double[theta.length];
        likelihood.value(theta);
        likelihood.gradient(gradient);
        return gradient;
    }

    private static double[] implied(LevelData data, double[] theta) {
        double[] values = new double[data.model().compiled().rowCount()];
        data.model().compiled().fill(theta, values);
        return new ModelMoments(data.model(), 0).at(values);
    }

    private static List<Value> values(Cluster cluster) {
        List<Value> values = new ArrayList<>();
        for (int row = -1; row < cluster.rows().length; row++) {
            double[] own = row < 0 ? cluster.constants() : cluster.rows()[row];
            for (int variable = 0; variable < own.length; variable++) {
                if (!Double.isNaN(own[variable])) {
                    values.add(new Value(row, variable, own[variable]));
                }
            }
        }
        return values;
    }

    private static double[] means(List<Value> values, double[] phi) {
        return values.stream().mapToDouble(value -> phi[value.variable()]).toArray();
    }

    /** Two values covary by Σ_B, and if they are of one row by Σ_W too. */
    private static RealMatrix covariances(List<Value> values, MomentLayout layout, double[] phi) {
        double[][] within = new double[layout.width()][layout.width()];
        double[][] between = new double[layout.width()][layout.width()];
        layout.unpack(phi, 1, within);
        layout.unpack(phi, 2, between);
        return MatrixUtils.createRealMatrix(values.stream()
                .map(a -> values.stream()
                        .mapToDouble(b -> between[a.variable()][b.variable()]
                                + (a.row() == b.row() ? within[a.variable()][b.variable()] : 0))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Returns a cluster's −log L, from Commons Math. */
    private static double loss(Cluster cluster, MomentLayout layout, double[] phi) {
        List<Value> values = values(cluster);
        return -Math.log(new MultivariateNormalDistribution(
                        null,
                        means(values, phi),
                        covariances(values, layout, phi).getData())
                .density(values.stream().mapToDouble(Value::value).toArray()));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0.05", "3, 0.3"})
    void theLikelihoodAndScoresAreThoseOfTheClusters(long seed, double missing) {
        Random random = new Random(seed);
        LevelData data = data(random, missing);
        MomentLayout layout = data.model().layout();
        double[] phi = implied(data, point(data.model().compiled(), random));
        ClusterDensity density = new ClusterDensity(data.groups().get(0).moments());
        List<Cluster> clusters = density.moments().clusters();

        assertThat(density.evaluate(phi))
                .isCloseTo(
                        clusters.stream()
                                .mapToDouble(cluster -> loss(cluster, layout, phi))
                                .sum(),
                        within(1e-8));
        for (int number = 0; number < 6; number++) {
            Cluster cluster = clusters.get(number);
            double[] expected = new double[phi.length];
            Arrays.setAll(expected, place -> slope(at -> loss(cluster, layout, at), phi, place));
            assertThat(density.score(number)).containsExactly(expected, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "5, 0.05", "6, 0.3"})
    void theGradientAndHessianAreTheLikelihoods(long seed, double missing) {
        Random random = new Random(seed);
        LevelData data = data(random, missing);
        ClusterLikelihood likelihood = new ClusterLikelihood(data.model(), data.groups());
        double[] theta = point(data.model().compiled(), random);
        double[] gradient = gradient(likelihood, theta);
        ArrowMatrix hessian = likelihood.information(true);

        for (int i = 0; i < theta.length; i++) {
            assertThat(gradient[i]).isCloseTo(slope(likelihood::value, theta, i), within(1e-6));
            double[] up = gradient(likelihood, moved(theta, i, STEP));
            double[] down = gradient(likelihood, moved(theta, i, -STEP));
            for (int j = 0; j < theta.length; j++) {
                assertThat(hessian.get(i, j)).isCloseTo((up[j] - down[j]) / (2 * STEP), within(1e-6));
            }
        }
    }

    /** Along a direction that moves a cluster's means by m and its covariances V by X, it is m′V⁻¹m + tr(V⁻¹XV⁻¹X)/2. */
    @ParameterizedTest
    @CsvSource({"7, 0", "8, 0.3"})
    void theExpectedInformationIsThatOfTheNormalDistribution(long seed, double missing) {
        Random random = new Random(seed);
        LevelData data = data(random, missing);
        MomentLayout layout = data.model().layout();
        double[] phi = implied(data, point(data.model().compiled(), random));
        double[] direction = random.doubles(phi.length, -1, 1).toArray();
        ClusterDensity density = new ClusterDensity(data.groups().get(0).moments());
        density.evaluate(phi);

        double expected = 0;
        for (Cluster cluster : density.moments().clusters()) {
            List<Value> values = values(cluster);
            RealMatrix inverse = MatrixUtils.inverse(covariances(values, layout, phi));
            RealMatrix change = inverse.multiply(covariances(values, layout, direction));
            expected += form(inverse, means(values, direction))
                    + change.multiply(change).getTrace() / 2;
        }
        assertThat(form(MatrixUtils.createRealMatrix(density.information(false)), direction))
                .isCloseTo(expected, within(1e-8));
    }

    private static double form(RealMatrix matrix, double[] vector) {
        return Matrices.dot(matrix.operate(vector), vector, vector.length);
    }
}
