package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.repmodel.sdk.FactorStudies.CHAIN;
import static org.repmodel.sdk.FactorStudies.FACTORS;
import static org.repmodel.sdk.FactorStudies.chain;
import static org.repmodel.sdk.FactorStudies.codes;
import static org.repmodel.sdk.FactorStudies.column;
import static org.repmodel.sdk.Studies.REP;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.profile.ProfileRequest;
import org.repmodel.api.result.SemAnalysis;

/** Warnings that a result is missing or qualified. Each comes with its cause, and not without it. */
class RareWarningsTest {
    private static final Dataset SOUND = chain(1, 200, 0.8, 0.7, 0.6);
    private static final FitOptions FIML = FitOptions.defaults().withEstimator("fiml");

    private static SemModel variancesOf(List<String> names) {
        return SemModel.of(String.join(
                ";", names.stream().map(name -> name + " ~~ " + name).toList()));
    }

    @Test
    void factorsThatShareAnErrorAreOneBlock() {
        SemRequest linked = SemRequest.of(SemModel.of(CHAIN + "a3 ~~ b3")).asSam();
        assertThat(codes(REP.sem(SOUND, linked))).containsExactly("blocks-joined");
        assertThat(REP.sem(SOUND, SemRequest.of(SemModel.of(CHAIN)).asSam()).warnings())
                .isEmpty();
    }

    @Test
    void aLadderWithoutMeansSaysWhatItLeftOut() {
        SemModel model = SemModel.of(FACTORS).withGroup("g");
        SemAnalysis without = REP.sem(
                SOUND,
                SemRequest.of(model.withSwitch(SemModel.Switch.MEANSTRUCTURE, false))
                        .withInvariance());
        assertThat(codes(without)).contains("invariance-incomplete");
        assertThat(without.comparisons()).hasSize(3);
        assertThat(codes(REP.sem(SOUND, SemRequest.of(model).withInvariance())))
                .doesNotContain("invariance-incomplete");
    }

    @Test
    void fewerRowsThanColumnsGiveNoChiSquare() {
        SemModel variances = variancesOf(FactorStudies.ITEMS);
        SemAnalysis few = REP.sem(chain(1, 8, 0.8, 0.7, 0.6), variances, FIML);
        assertThat(codes(few)).contains("singular-covariances");
        assertThat(few.fit().measures().chisq()).isNaN();
        assertThat(REP.sem(SOUND, variances, FIML).warnings()).isEmpty();
    }

    /** The χ² of more than 80 incomplete columns is not scaled. */
    @Test
    void aChiSquareThatIgnoresTheClustersSaysSo() {
        Random random = new Random(1);
        List<String> names = IntStream.range(0, 81).mapToObj(i -> "x" + i).toList();
        Dataset wide = Dataset.of(names.stream()
                        .map(name -> column(name, 200, row -> random.nextGaussian()))
                        .toList())
                .with(column("x0", 200, row -> row < 3 ? Double.NaN : random.nextGaussian()))
                .with(column("team", 200, row -> row % 100));
        SemModel variances = variancesOf(names);
        assertThat(codes(REP.sem(wide, variances, FIML.withCluster("team")))).contains("clusters-ignored");
        assertThat(codes(REP.sem(wide, SemModel.of("x0 ~~ x0; x1 ~~ x1"), FIML.withCluster("team"))))
                .doesNotContain("clusters-ignored");
    }

    @Test
    void aNegativeScalingGivesNoTest() {
        SemRequest request = SemRequest.of(SemModel.of("A =~ a1 + a2 + a3 + b1"))
                .withOptions(FitOptions.defaults().withEstimator("mlr"))
                .withComparison("equal", "A =~ a1 + same*a2 + same*a3 + b1");
        SemAnalysis tiny = REP.sem(chain(76, 12, 0.9, 0.8, 0.8), request);
        assertThat(codes(tiny)).contains("no-scaled-test");
        assertThat(tiny.comparisons().get(1).test()).isEmpty();
        assertThat(codes(REP.sem(SOUND, request))).doesNotContain("no-scaled-test");
    }

    private static Dataset effects(int count, int clusters) {
        Random random = new Random(1);
        return Dataset.of(List.of(
                column("y", count, row -> 0.3 * random.nextGaussian()),
                column("v", count, row -> 0.002 + 0.1 * Math.pow(random.nextDouble(), 2)),
                column("study", count, row -> row % clusters),
                column("kind", count, row -> row / clusters)));
    }

    @Test
    void moreDifferencesThanClustersHaveNoJackknifeTest() {
        MetaAnalysisRequest request = MetaAnalysisRequest.ofVariances("y", "v", "study")
                .withModerator("factor(kind)")
                .withStandardErrors(StandardErrors.JACKKNIFE);
        assertThat(codes(REP.metaAnalysis(effects(24, 4), request))).contains("test-unavailable");
        assertThat(codes(REP.metaAnalysis(effects(72, 12), request))).doesNotContain("test-unavailable");
    }

    @Test
    void aProfileOfUnlikeUnitsIsTold() {
        ProfileRequest request = ProfileRequest.of("b1 ~ (a1 + a2 + a3) * g", "g");
        Dataset mixed =
                SOUND.with(column("a3", 200, row -> 100 * SOUND.column("a3").number(row)));
        assertThat(codes(REP.profile(mixed, request))).containsExactly("unequal-scales");
        assertThat(REP.profile(SOUND, request).warnings()).isEmpty();
    }
}
