package org.repmodel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.EstimationException;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.ParameterEstimate;

/**
 * The tests that every {@link Estimator} must pass. Extend it in a JUnit 5 test class. The data have exactly the moments
 * of a known model, which any consistent estimator recovers.
 */
public abstract class EstimatorContract {
    private static final double EXACT = 1e-4;

    /** For the test class that extends it. */
    public EstimatorContract() {}

    /** Returns the estimator under test. */
    protected abstract Estimator estimator();

    /** Returns an engine that knows the estimator, such as {@code Rep.create().engine()}. */
    protected abstract Engine engine();

    /**
     * Returns how far an estimate may be from the truth. An estimator that draws at random, or that is biased in a sample of
     * 200, overrides it with its own error; the parameters' standard errors are from 0.03 to 0.25.
     *
     * @since 1.1
     */
    protected double tolerance() {
        return EXACT;
    }

    @Test
    public void isAPlugin() {
        PluginContract.check(Estimator.class, estimator());
    }

    @Test
    public void recoversTheModelBehindExactMoments() {
        Fit fit = fit(ParameterTable.of(rows(0)), ExactSample.of(1.5), FitOptions.defaults());
        assertThat(fit.sample().n()).as("the rows used").isEqualTo(ExactSample.ROWS);
        assertRecovered(fit, "factor", 0, 1.5);
        assertRecovered(fit, "equal", 0, ExactSample.LOADINGS.get(1));
        assertRecovered(fit, "last", 0, ExactSample.LOADINGS.get(3));
        assertRecovered(fit, "error", 0, ExactSample.RESIDUAL_VARIANCE);
        assertRecovered(fit, "mean", 0, ExactSample.MEAN);
    }

    @Test
    public void returnsTheTablesRowsAndHonoursFixedValuesAndLabels() {
        ParameterTable table = ParameterTable.of(rows(0));
        List<ParameterEstimate> rows =
                fit(table, ExactSample.of(1), FitOptions.defaults()).parameters();
        assertThat(rows.stream().map(row -> row.lhs() + row.operator() + row.rhs()))
                .as("the fit's parameters, which must be the request's rows in order")
                .containsExactlyElementsOf(table.rows().stream()
                        .map(row -> row.lhs() + row.operator() + row.rhs())
                        .toList());
        assertThat(rows.get(0).raw()).as("a loading that is fixed at 1").isEqualTo(Estimate.fixed(1));
        assertThat(rows.get(1).raw())
                .as("two rows with one label")
                .isEqualTo(rows.get(2).raw());
        for (ParameterEstimate row : rows) {
            if (row.free()) {
                assertThat(row.raw().se())
                        .as("the standard error of %s", row.label())
                        .isPositive()
                        .isFinite();
            }
        }
    }

    @Test
    public void estimatesEachGroup() {
        List<Parameter> rows = Stream.concat(rows(0).stream(), rows(1).stream()).toList();
        ParameterTable table = ParameterTable.of(rows, List.of(), List.of(), List.of("g0", "g1"));
        Fit fit = fit(table, ExactSample.of(0.5, 2), FitOptions.defaults());
        assertRecovered(fit, "factor", 0, 0.5);
        assertRecovered(fit, "factor", 1, 2);
    }

    @Test
    public void doesNotDependOnTheOrderOfTheRows() {
        Dataset data = ExactSample.of(1);
        int some = ExactSample.ROWS - 30;
        ParameterTable table = ParameterTable.of(rows(0));
        Fit forwards = fit(table, data.rows(IntStream.range(0, some).toArray()), FitOptions.defaults());
        Fit backwards = fit(
                table,
                data.rows(IntStream.range(0, some).map(row -> some - 1 - row).toArray()),
                FitOptions.defaults());
        assertThat(backwards.parameter("last", 0).raw().estimate())
                .as("a loading with the rows in reverse order")
                .isCloseTo(forwards.parameter("last", 0).raw().estimate(), within(tolerance()));
    }

    @Test
    public void honoursTheOptions() {
        FitOptions options = FitOptions.defaults()
                .withStandardErrors(StandardErrors.BOOTSTRAP)
                .withDraws(20)
                .withLevel(0.8);
        Estimation estimation =
                fit(ParameterTable.of(rows(0)), ExactSample.of(1), options).estimation();
        assertThat(List.of(estimation.estimator(), estimation.standardErrors(), estimation.draws(), estimation.level()))
                .as("the estimator, standard errors, draws and level of the fit; pass the request's options on")
                .isEqualTo(List.of(estimator().id(), StandardErrors.BOOTSTRAP, 20, 0.8));
    }

    @Test
    public void refusesAModelThatIsNotIdentified() {
        List<Parameter> unscaled = rows(0);
        unscaled.set(0, Parameter.loading("f", "y1"));
        assertThatThrownBy(
                        () -> fit(ParameterTable.of(unscaled), ExactSample.of(1), FitOptions.defaults()),
                        "a factor with no scale, for which there must be no estimates")
                .isInstanceOf(EstimationException.class);
    }

    private Fit fit(ParameterTable table, Dataset data, FitOptions options) {
        Optional<String> group = table.groups().isEmpty() ? Optional.empty() : Optional.of("group");
        Observations rows = new Observations.Rows(data, group, Optional.empty());
        return estimator()
                .fit(new FitRequest(
                        table, rows, options.withEstimator(estimator().id()), engine()));
    }

    private void assertRecovered(Fit fit, String name, int group, double truth) {
        assertThat(fit.parameter(name, group).raw().estimate())
                .as("the estimate of '%s' from data with exactly the model's moments", name)
                .isCloseTo(truth, within(tolerance()));
    }

    /** A one-factor model in which only the factor's variance differs between groups. */
    private static List<Parameter> rows(int group) {
        List<Parameter> rows = new ArrayList<>(List.of(
                Parameter.loading("f", "y1").fixedAt(1),
                Parameter.loading("f", "y2").named("equal"),
                Parameter.loading("f", "y3").named("equal"),
                Parameter.loading("f", "y4").named("last"),
                Parameter.covariance("f", "f").named("factor").labelled("factor" + group)));
        for (String item : ExactSample.ITEMS) {
            rows.add(Parameter.covariance(item, item).named("error"));
            rows.add(Parameter.intercept(item).named("mean"));
        }
        rows.replaceAll(row -> row.inGroup(group));
        return rows;
    }
}
