package org.repmodel.estimators.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.model.Constraint;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Expression;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.estimators.internal.data.ObservedData;
import org.repmodel.estimators.internal.inference.Quantities;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;
import org.repmodel.estimators.shared.model.ImpliedMoments;
import org.repmodel.numerics.shared.ArrowMatrix;
import org.repmodel.numerics.shared.Matrices;

/** Analytic derivatives against finite differences, on a model with every kind of entry, a loop, groups and gaps. */
class DerivativesTest {
    private static final List<String> COLUMNS = List.of("y1", "y2", "y3", "u", "v");
    private static final double STEP = 1e-5;
    private static final int ROWS = 60;

    private static CompiledModel model() {
        return model(List.of(Parameter.covariance("y1", "v")));
    }

    /** With every residual covariance, the patterns are summed as one matrix product. */
    private static CompiledModel denseModel() {
        List<Parameter> covariances = new ArrayList<>();
        for (int i = 0; i < COLUMNS.size(); i++) {
            for (int j = 0; j < i; j++) {
                covariances.add(Parameter.covariance(COLUMNS.get(j), COLUMNS.get(i)));
            }
        }
        return model(covariances);
    }

    private static CompiledModel model(List<Parameter> covariances) {
        List<Parameter> rows = new ArrayList<>();
        for (int group = 0; group < 2; group++) {
            List<Parameter> one = new ArrayList<>(List.of(
                    Parameter.loading("f", "y1").fixedAt(1),
                    Parameter.loading("f", "y2").named("a"),
                    Parameter.loading("f", "y3").named("b" + group),
                    Parameter.regression("u", "f"),
                    Parameter.regression("v", "u").named("c" + group),
                    Parameter.regression("f", "v"),
                    Parameter.covariance("f", "f"),
                    Parameter.intercept("f")));
            one.addAll(covariances);
            for (String column : COLUMNS) {
                one.add(Parameter.covariance(column, column));
                one.add(Parameter.intercept(column));
            }
            for (Parameter row : one) {
                rows.add(row.inGroup(group));
            }
        }
        Constraint sum = new Constraint(
                Expression.of("b0").plus(Expression.of(2).times(Expression.of("c1"))), Expression.of(0.5));
        Definition product = Definition.of(
                "d",
                new Expression.Call(Expression.Unary.EXP, Expression.of("a").times(Expression.of("c0"))));
        return new CompiledModel(ParameterTable.of(rows, List.of(product), List.of(sum), List.of("0", "1")));
    }

    private static Dataset data(Random random) {
        List<Column> columns = new ArrayList<>();
        for (String name : COLUMNS) {
            double[] values = new double[ROWS];
            Arrays.setAll(
                    values,
                    row -> row > 20 && random.nextDouble() < 0.25 && !name.equals("u")
                            ? Double.NaN
                            : 1 + 2 * random.nextGaussian());
            columns.add(Column.numeric(name, values));
        }
        columns.add(Column.numeric(
                "g", IntStream.range(0, ROWS).mapToDouble(row -> row % 2).toArray()));
        return Dataset.of(columns);
    }

    private static double[] point(CompiledModel model, Random random) {
        double[] theta = new double[model.parameterCount()];
        Arrays.setAll(
                theta,
                i -> model.entry(model.rowOf(i)).isVariance() ? 2 + random.nextDouble() : random.nextDouble(-0.5, 0.5));
        return theta;
    }

    private static ObservedData observed(CompiledModel model, Dataset data) {
        return ObservedData.of(model, new Observations.Rows(data, Optional.of("g"), Optional.empty()), true);
    }

    private static double slope(ToDoubleFunction<double[]> function, double[] theta, int parameter) {
        double[] up = theta.clone();
        double[] down = theta.clone();
        up[parameter] += STEP;
        down[parameter] -= STEP;
        return (function.applyAsDouble(up) - function.applyAsDouble(down)) / (2 * STEP);
    }

    private static double[] gradient(Likelihood likelihood, double[] theta) {
        double[] gradient = new double[theta.length];
        likelihood.value(theta);
        likelihood.gradient(gradient);
        return gradient;
    }

    /** One row's log density, from Commons Math. */
    private static double rowDensity(CompiledModel model, Dataset data, int row, double[] theta) {
        double[] values = new double[model.rowCount()];
        model.fill(theta, values);
        ImpliedMoments implied = new ImpliedMoments(model, row % 2);
        implied.update(values);
        int[] seen = IntStream.range(0, COLUMNS.size())
                .filter(j -> !data.column(model.variable(j)).isMissing(row))
                .toArray();
        double[][] covariances = new double[seen.length][];
        Arrays.setAll(
                covariances,
                i -> Arrays.stream(seen)
                        .mapToDouble(j -> implied.covariance(Math.max(seen[i], j), Math.min(seen[i], j)))
                        .toArray());
        return Math.log(new MultivariateNormalDistribution(
                        null, Arrays.stream(seen).mapToDouble(implied::mean).toArray(), covariances)
                .density(Arrays.stream(seen)
                        .mapToDouble(j -> data.column(model.variable(j)).number(row))
                        .toArray()));
    }

    @Property(seed = "1", tries = 10)
    void theGradientAndHessianAreTheLikelihoods(@ForAll long seed, @ForAll boolean dense) {
        Random random = new Random(seed);
        CompiledModel model = dense ? denseModel() : model();
        Likelihood likelihood =
                new Likelihood(model, observed(model, data(random)).moments());
        double[] theta = point(model, random);
        double[] gradient = gradient(likelihood, theta);
        ArrowMatrix hessian = model.newInformation();
        likelihood.addHessian(hessian);
        for (int i = 0; i < theta.length; i++) {
            int row = i;
            assertThat(gradient[i]).isCloseTo(slope(likelihood::value, theta, i), within(1e-6));
            for (int j = 0; j < theta.length; j++) {
                assertThat(hessian.get(i, j))
                        .isCloseTo(slope(at -> gradient(likelihood, at)[row], theta, j), within(1e-6));
            }
        }
    }

    @Property(seed = "2", tries = 2)
    void theLikelihoodAndScoresAreSumsOverRows(@ForAll long seed) {
        Random random = new Random(seed);
        CompiledModel model = model();
        Dataset data = data(random);
        ObservedData observed = observed(model, data);
        Likelihood likelihood = new Likelihood(model, observed.moments());
        double[] theta = point(model, random);
        assertThat(likelihood.logLikelihood(theta))
                .isCloseTo(
                        IntStream.range(0, ROWS)
                                .mapToDouble(row -> rowDensity(model, data, row, theta))
                                .sum(),
                        within(1e-8));

        double[][] scores = new double[theta.length][];
        Arrays.setAll(
                scores,
                i -> IntStream.range(0, ROWS)
                        .mapToDouble(row -> slope(at -> rowDensity(model, data, row, at), theta, i))
                        .toArray());
        ArrowMatrix products = likelihood.scoreProducts(observed.rows());
        for (int i = 0; i < theta.length; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(products.get(i, j)).isCloseTo(Matrices.dot(scores[i], scores[j], ROWS), within(1e-5));
            }
        }
    }

    @Property(seed = "3", tries = 3)
    void standardizedAndDefinedValuesCarryTheirGradients(@ForAll long seed) {
        CompiledModel model = model();
        double[] theta = point(model, new Random(seed));
        Function<double[], Quantities> at = point -> {
            double[] values = new double[model.rowCount()];
            model.fill(point, values);
            Quantities quantities = new Quantities(model);
            quantities.set(model.withGradients(values));
            return quantities;
        };
        Quantities quantities = at.apply(theta);
        for (int i = 0; i < theta.length; i++) {
            for (int position : IntStream.range(0, quantities.count()).toArray()) {
                double analytic =
                        quantities.standardized(position).covariance(Dual.parameter(i, 0), (a, b) -> a == b ? 1 : 0);
                assertThat(analytic)
                        .isCloseTo(
                                slope(
                                        point -> at.apply(point)
                                                .standardized(position)
                                                .value(),
                                        theta,
                                        i),
                                within(1e-8));
            }
        }
    }

    @Test
    void theInnerLoopAllocatesNothing() {
        Random random = new Random(4);
        CompiledModel model = model();
        Likelihood likelihood =
                new Likelihood(model, observed(model, data(random)).moments());
        double[] theta = point(model, random);
        double[] gradient = gradient(likelihood, theta);
        ArrowMatrix hessian = model.newInformation();
        likelihood.addHessian(hessian);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        int iterations = 1000;
        for (int i = 0; i < iterations; i++) {
            likelihood.value(theta);
            likelihood.gradient(gradient);
            likelihood.addScoringMatrix(hessian);
            likelihood.addHessian(hessian);
        }
        // The smallest object takes 16 bytes.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16L * iterations);
    }
}
