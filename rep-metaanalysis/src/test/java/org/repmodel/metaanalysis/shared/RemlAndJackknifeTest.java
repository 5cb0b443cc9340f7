package org.repmodel.metaanalysis.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.repmodel.metaanalysis.shared.Fixtures.REQUEST;
import static org.repmodel.metaanalysis.shared.Fixtures.run;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysis;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.meta.ModeratorModel;

/** Expected numbers are from metafor 3.8-1: rma.mv(z, v, random = ~ 1 | study/id), refitted in R for the jackknife. */
class RemlAndJackknifeTest {
    private static final Dataset DATA = Fixtures.example("effects.csv");
    private static final MetaAnalysisRequest REML = REQUEST.withEstimator(MetaAnalysisRequest.Likelihood.REML);
    private static final MetaAnalysisRequest JACKKNIFE = REML.withStandardErrors(StandardErrors.JACKKNIFE);

    @Test
    void remlAndItsPredictionIntervalMatchMetafor() {
        MetaAnalysis analysis = run(DATA, REML);
        assertThat(analysis.pooled().estimate().estimate()).isCloseTo(0.45574055, within(1e-6));
        assertThat(analysis.pooled().estimate().se()).isCloseTo(0.04156153, within(1e-6));
        assertThat(analysis.baseline().between().tau2()).isCloseTo(0.04521619, within(1e-6));
        assertThat(analysis.baseline().minus2ll()).isCloseTo(55.8775022, within(1e-6));
        assertThat(analysis.predictionInterval().lower()).isCloseTo(-0.12465599, within(1e-5));
        assertThat(analysis.predictionInterval().upper()).isCloseTo(1.03613709, within(1e-5));
    }

    @Test
    void aModeratorGetsTheSameWaldTestHoweverItIsCoded() {
        MetaAnalysis analysis =
                run(DATA, REML.withModerator("informant + months").withModerator("0 + informant + months"));
        for (ModeratorModel model : analysis.moderators()) {
            assertThat(model.comparison().chisq()).isCloseTo(24.3166120, within(1e-3));
            assertThat(model.comparison().df()).isEqualTo(3);
            assertThat(model.fit().minus2ll()).isCloseTo(28.0847923, within(1e-5));
        }
    }

    @Test
    void theJackknifeMatchesRefitsInR() {
        MetaAnalysis analysis = run(DATA, JACKKNIFE.withModerator("months"));
        assertThat(analysis.pooled().estimate().se()).isCloseTo(0.04153712, within(1e-6));
        assertThat(analysis.baseline().df(analysis.pooled())).isCloseTo(39, within(1e-9));
        ModeratorModel months = analysis.moderator("months");
        assertThat(months.comparison().p())
                .isCloseTo(months.fit().coefficient("months").estimate().p(), within(1e-10));
    }

    @Test
    void theJackknifeRefusesALevelThatOneClusterHolds() {
        Column study = DATA.column("study");
        Dataset lone = Fixtures.withText(
                DATA, "kind", row -> Objects.equals(study.text(row), study.text(0)) ? "lone" : "other");
        assertThatThrownBy(() -> run(lone, JACKKNIFE.withModerator("kind")))
                .hasMessageContainingAll("'" + study.text(0) + "'", "two clusters");
    }

    /** The effects grow with their variances, so that β depends on τ². */
    @Test
    void oneStepIsWithinOnePercentOfRefitting() {
        Random random = new Random(1);
        int size = 2 * ClusterJackknife.MOST_REFITTED;
        double[] shifts =
                DoubleStream.generate(random::nextGaussian).limit(size).toArray();
        double[] variances = DoubleStream.generate(() -> 0.05 * Math.exp(random.nextGaussian()))
                .limit(size)
                .toArray();
        double[] y = IntStream.range(0, size)
                .mapToDouble(i -> 0.2 * shifts[i / 2] + (2 + random.nextGaussian()) * Math.sqrt(variances[i] + 0.02))
                .toArray();
        Effects effects = Effects.of(
                y, variances, IntStream.range(0, size).map(i -> i / 2).toArray());
        SparseDesign design = SparseDesign.intercept(size);
        MixedLikelihood.Solution solution = new ThreeLevelLikelihood(effects, design, true).fit("the test");
        ClusterJackknife jackknife = new ClusterJackknife(effects, design, true, "the test", String::valueOf);
        double[] mean = {1};
        assertThat(new Uncertainty(solution, jackknife.stepped(solution.tau2()), 0.95)
                        .estimate(mean)
                        .se())
                .isCloseTo(
                        new Uncertainty(solution, jackknife.refitted(solution.tau2()), 0.95)
                                .estimate(mean)
                                .se(),
                        withinPercentage(1));
    }

    @Test
    void fewClustersAreASmallSampleUntilTheirIntervalsHold() {
        assertThat(smallSample(19, REML)).singleElement().asString().contains("19 clusters", "JACKKNIFE");
        assertThat(smallSample(20, REML)).isEmpty();
        assertThat(smallSample(9, JACKKNIFE)).singleElement().asString().contains("even the jackknife");
        assertThat(smallSample(10, JACKKNIFE)).isEmpty();
    }

    private static List<String> smallSample(int clusters, MetaAnalysisRequest request) {
        return run(Fixtures.with(DATA, "study", row -> row % clusters), request).warnings().stream()
                .filter(warning -> warning.code().equals("small-sample"))
                .map(Warning::message)
                .toList();
    }
}
