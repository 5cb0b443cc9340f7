package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.repmodel.sdk.FactorStudies.CHAIN;
import static org.repmodel.sdk.FactorStudies.chain;
import static org.repmodel.sdk.Studies.REP;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.SemAnalysis;

/** SAM's test and standard errors, against what repeated samples show. The benchmark has the larger simulation. */
class SamInferenceTest {
    private static final Dataset DATA = chain(1, 400, 0.8, 0.7, 0.6);
    private static final SyntaxOptions STD_LV = SyntaxOptions.defaults().withStdLv(true);

    /** The chain leaves out one path, however means and scales are set. */
    @ParameterizedTest
    @CsvSource({
        "ml, false, false, 1",
        "fiml, false, false, 1",
        "ml, true, false, 2",
        "ml, false, true, 1",
        "fiml, true, true, 2"
    })
    void theStructureHasADegreeOfFreedomForEachPathLeftOut(String estimator, boolean grouped, boolean stdLv, int df) {
        SemModel model = SemModel.of(CHAIN, SyntaxOptions.defaults().withStdLv(stdLv));
        Fit fit = REP.sam(
                        DATA,
                        grouped ? model.withGroup("g") : model,
                        FitOptions.defaults().withEstimator(estimator))
                .fit();
        assertThat(fit.measures().df()).isEqualTo(df);
    }

    /** In 400 studies a rate of 5% has a standard error of 1.1%, and an SD one of 3.5% of itself. */
    @Test
    void theCorrectedTestHoldsItsLevelAndTheErrorsAreTheEstimatesSpread() {
        List<Fit> fits = IntStream.range(0, 400)
                .mapToObj(seed -> REP.sam(
                                chain(seed, 400, 0.8, 0.7, 0.6), SemModel.of(CHAIN, STD_LV), FitOptions.defaults())
                        .fit())
                .toList();
        assertThat(fits.stream().filter(fit -> fit.measures().p() < 0.05).count() / 400.0)
                .isGreaterThan(0.15);
        assertThat(fits.stream().filter(fit -> fit.measures().pScaled() < 0.05).count() / 400.0)
                .isBetween(0.025, 0.075);
        for (int position = 0; position < fits.get(0).parameters().size(); position++) {
            int row = position;
            if (fits.get(0).parameters().get(row).free()) {
                List<Estimate> estimates = fits.stream()
                        .map(fit -> fit.parameters().get(row).raw())
                        .toList();
                double sd = Math.sqrt(StatUtils.variance(
                        estimates.stream().mapToDouble(Estimate::estimate).toArray()));
                assertThat(estimates.stream()
                                .mapToDouble(Estimate::se)
                                .average()
                                .orElseThrow())
                        .isCloseTo(sd, withinPercentage(10));
            }
        }
    }

    /** In a large sample the sandwich tends to the jackknife, which refits both steps. */
    @ParameterizedTest
    @CsvSource({"local, true", "global, false"})
    void robustErrorsAreNearTheJackknifesOnSkewedItems(String method, boolean stdLv) {
        Dataset skewed =
                Studies.transformed(chain(2, 5000, 0.8, 0.7, 0.6), FactorStudies.ITEMS, value -> Math.exp(value / 3));
        SemModel model = SemModel.of(
                FactorStudies.FACTORS + "B ~ first*A; C ~ second*B",
                SyntaxOptions.defaults().withStdLv(stdLv));
        FitOptions options = FitOptions.defaults().withSetting("method", method);
        SemAnalysis robust = REP.sam(skewed, model, options.withStandardErrors(StandardErrors.ROBUST));
        SemAnalysis jackknife = REP.sam(skewed, model, options.withStandardErrors(StandardErrors.JACKKNIFE));
        for (String path : List.of("first", "second")) {
            assertThat(robust.parameter(path).raw().se())
                    .isCloseTo(jackknife.parameter(path).raw().se(), withinPercentage(5));
        }
    }
}
