package org.repmodel.estimators.internal.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.estimation.Discrepancy;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Matrix;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.estimators.internal.WlsEstimator;
import org.repmodel.estimators.shared.DefaultEngine;

/** Expected values are from lavaan 0.6-14, on the data of {@link Examples}. */
class MinimumDiscrepancyTest {

    private static final Engine ENGINE = new DefaultEngine(List.of(new WlsEstimator()), Optional.empty());
    private static final FitOptions ROBUST = FitOptions.defaults().withStandardErrors(StandardErrors.ROBUST);
    private static final double TOLERANCE = 1e-5;

    private static Fit wls(ParameterTable table) {
        return ENGINE.fit(table, Examples.rows(table), FitOptions.defaults().withEstimator("wls"));
    }

    private static Fit minimise(ParameterTable table, Discrepancy discrepancy, FitOptions options) {
        return ENGINE.minimise(new FitRequest(table, Examples.rows(table), options, ENGINE), discrepancy);
    }

    /** Returns the shared loading and the factor's variance, each with its standard error. */
    private static double[] estimates(Fit fit) {
        Estimate loading = fit.parameters().get(1).raw();
        Estimate variance = fit.parameters().get(4).raw();
        return new double[] {loading.estimate(), loading.se(), variance.estimate(), variance.se()};
    }

    private static void assertEstimates(Fit fit, double... expected) {
        assertThat(estimates(fit)).containsExactly(expected, within(TOLERANCE));
    }

    /** Checks χ², df, CFI, SRMR and RMSEA. */
    private static void assertMeasures(Fit fit, double... expected) {
        FitMeasures measures = fit.measures();
        assertThat(new double[] {measures.chisq(), measures.df(), measures.cfi(), measures.srmr(), measures.rmsea()})
                .containsExactly(expected, within(TOLERANCE));
    }

    @Test
    void weightedLeastSquaresIsLavaans() {
        Fit fit = wls(Examples.factor());
        assertEstimates(fit, 0.679233, 0.032213, 0.961587, 0.081913);
        assertMeasures(fit, 12.979499, 3, 0.957806, 0.075955, 0.091308);
        assertThat(fit.measures().loglik()).isNaN();
    }

    /** lavaan frees the predictors' moments under WLS, so it was given their values and its conditional Γ. */
    @Test
    void weightedLeastSquaresIsConditionalOnPredictors() {
        Fit fit = wls(Examples.withPredictor());
        assertEstimates(fit, 0.681342, 0.031960, 0.831684, 0.071124);
        assertThat(fit.measures().chisq()).isCloseTo(16.357036, within(TOLERANCE));
        assertThat(fit.measures().df()).isEqualTo(6);
    }

    @Test
    void weightedLeastSquaresWithRandomPredictorsIsLavaans() {
        List<Parameter> rows = Examples.factorRows();
        rows.addAll(List.of(Parameter.regression("f", "x"), Parameter.covariance("x", "x")));
        Fit fit = wls(ParameterTable.of(rows));
        assertEstimates(fit, 0.681497, 0.031934, 0.831312, 0.071041);
        assertMeasures(fit, 16.367323, 6, 0.956378, 0.063143, 0.065807);
    }

    @Test
    void weightedLeastSquaresFitsGroupsWithMeans() {
        Fit fit = wls(Examples.inGroups());
        assertEstimates(fit, 0.674452, 0.031780, 1.110356, 0.119947);
        assertMeasures(fit, 15.576151, 7, 0.964900, 0.070078, 0.078464);
    }

    /** lavaan's GLS multiplies by its n − 1, so it was given these covariances with one row more. */
    @Test
    void aPluginsGeneralisedLeastSquaresIsLavaans() {
        Fit fit = minimise(Examples.factor(), Examples::gls, FitOptions.defaults());
        assertEstimates(fit, 0.675335, 0.032286, 0.949967, 0.093228);
        assertMeasures(fit, 12.221471, 3, 0.941365, 0.080776, 0.087662);

        Fit conditional = minimise(Examples.withPredictor(), Examples::gls, FitOptions.defaults());
        assertEstimates(conditional, 0.678504, 0.032184, 0.829493, 0.083476);
        assertThat(conditional.measures().chisq()).isCloseTo(16.086907, within(TOLERANCE));
    }

    /** A discrepancy's curvature is taken at the sample, which is lavaan's h1.information = "unstructured". */
    @Test
    void aPluginsLikelihoodIsLavaansMlAndMlm() {
        Fit fit = minimise(Examples.factor(), Examples::ml, FitOptions.defaults());
        assertEstimates(fit, 0.664142, 0.029889, 1.027137, 0.093709);
        assertMeasures(fit, 12.861673, 3, 0.989388, 0.071577, 0.090654);

        Fit robust = minimise(Examples.factor(), Examples::ml, ROBUST);
        assertEstimates(robust, 0.664142, 0.030355, 1.027137, 0.083014);
        assertThat(robust.measures().chisqScaled()).isCloseTo(12.314244, within(TOLERANCE));
    }

    @Test
    void anInefficientDiscrepancyHasSandwichErrorsAndNoChiSquare() {
        Fit fit = minimise(Examples.factor(), Examples::uls, ROBUST);
        // lavaan's covariances divide by n − 1, which leaves loadings alone.
        assertThat(fit.parameters().get(1).raw().estimate()).isCloseTo(0.668101, within(TOLERANCE));
        assertThat(fit.parameters().get(4).raw().estimate()).isCloseTo(1.029933 * 399 / 400, within(TOLERANCE));
        // Its sandwich divides by n − 1 too, and its Γ is on the scale of covariances that divide by n.
        assertThat(fit.parameters().get(4).raw().se()).isCloseTo(0.085786 * Math.sqrt(399.0 / 400), within(TOLERANCE));
        assertThat(fit.measures().chisq()).isNaN();
    }

    @Test
    void theScaleOfADiscrepancyChangesNoEstimateOrError() {
        double[] expected = estimates(minimise(Examples.factor(), Examples::gls, ROBUST));
        for (double scale : new double[] {1e-6, 2, 1e6}) {
            Discrepancy scaled =
                    sample -> implied -> scale * Examples.gls(sample).applyAsDouble(implied);
            assertEstimates(minimise(Examples.factor(), scaled, ROBUST), expected);
        }
    }

    @Test
    void aDiscrepancyThatIgnoresTheModelsMeansIsRefused() {
        assertThatThrownBy(() -> minimise(Examples.inGroups(), Examples::gls, FitOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("implied mean");
    }

    /** One factor fits three correlations exactly: λ₁² = r₁₂·r₁₃/r₂₃, with the delta method's standard error. */
    @Test
    void pooledCorrelationsGiveStandardizedLoadings() {
        List<String> items = List.of("y1", "y2", "y3");
        double variance = 1e-3;
        Observations pooled = new Observations.Correlations(
                500,
                Matrix.square(items, new double[][] {{1, 0.56, 0.48}, {0.56, 1, 0.42}, {0.48, 0.42, 1}}),
                Matrix.square(
                        List.of("12", "13", "23"),
                        new double[][] {{variance, 0, 0}, {0, variance, 0}, {0, 0, variance}}));
        ParameterTable table = ParameterTable.of(
                items.stream().map(item -> Parameter.loading("f", item)).toList());
        Fit fit = ENGINE.fit(table, pooled, FitOptions.defaults().withEstimator("wls"));

        Estimate loading = fit.parameters().get(0).raw();
        double se = 0.8 / 2 * Math.sqrt(variance * (Math.pow(0.56, -2) + Math.pow(0.48, -2) + Math.pow(0.42, -2)));
        assertThat(loading.estimate()).isCloseTo(0.8, within(1e-7));
        assertThat(loading.se()).isCloseTo(se, within(1e-7));
        Estimate residual = fit.parameters().get(3).raw();
        assertThat(residual.estimate()).isCloseTo(1 - 0.64, within(1e-7));
        assertThat(residual.se()).isCloseTo(2 * 0.8 * se, within(1e-7));
        assertThat(fit.measures().df()).isZero();
    }

    @Test
    void tooFewRowsForTheWeightsAreRefusedOrWarnedOf() {
        IntFunction<Fit> first = count -> ENGINE.fit(
                Examples.factor(),
                Observations.Rows.of(
                        Examples.data().rows(IntStream.range(0, count).toArray())),
                FitOptions.defaults().withEstimator("wls"));
        assertThatThrownBy(() -> first.apply(10)).hasMessageContaining("10 moments");
        assertThat(first.apply(80).warnings()).extracting(Warning::code).contains("small-sample");
    }
}
