package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.REP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.repmodel.api.EstimationException;
import org.repmodel.api.InputException;
import org.repmodel.api.Setting;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Estimates;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Problem;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Provenance;

/** An estimator that hands back the maximum likelihood estimates as its own must get all that fiml gets. */
class OwnEstimatesTest {
    private static final Setting<Integer> ROUNDS = Setting.integer("rounds", 3, 1, "How often to try.");
    private static final FitOptions OWN = FitOptions.defaults().withEstimator("own");
    private static final Design GROUPED = ACCURACY.toBuilder()
            .grouping(Grouping.by("group").withEqualParameters("main"))
            .build();
    private static final Dataset DATA = Studies.accuracy(1, 0.05, "a", "b");

    private record Own(Function<Problem, Estimates> method) implements Estimator {
        @Override
        public String id() {
            return "own";
        }

        @Override
        public String description() {
            return "a test's estimates";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(ROUNDS);
        }

        @Override
        public boolean keepsIncompleteRows() {
            return true;
        }

        @Override
        public Fit fit(FitRequest request) {
            return request.engine().estimate(this, request, method);
        }
    }

    private static Rep with(Function<Problem, Estimates> method) {
        return Rep.create(REP.plugins().with(new Own(method)));
    }

    private static Estimates maximum(Problem problem) {
        Estimates found = problem.solveWith("fiml");
        return found.withLogLikelihood(problem.logLikelihood(found.values()));
    }

    private static List<String> codes(Analysis analysis) {
        return analysis.warnings().stream().map(Warning::code).toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"STANDARD", "BOOTSTRAP", "JACKKNIFE"})
    void itGetsStandardizedValuesGroupTestsAndResamples(StandardErrors kind) {
        Dataset data = DATA.rows(IntStream.range(0, 80).map(row -> 3 * row).toArray());
        Analysis own = with(OwnEstimatesTest::maximum)
                .fit(data, GROUPED, OWN.withStandardErrors(kind).withDraws(40));
        Analysis fiml = REP.fit(
                data, GROUPED, FitOptions.defaults().withStandardErrors(kind).withDraws(40));

        assertThat(own.effect("hc", "b").standardized().se())
                .isCloseTo(fiml.effect("hc", "b").standardized().se(), withinPercentage(0.5));
        assertThat(own.fit().measures().chisq()).isCloseTo(fiml.fit().measures().chisq(), within(1e-6));
        assertThat(own.comparison().orElseThrow().chisq())
                .isCloseTo(fiml.comparison().orElseThrow().chisq(), within(1e-6));
        assertThat(codes(own)).doesNotContain("random-estimates", "no-standard-errors");
    }

    /** Three draws, at 0.9, 1 and 1.1 times the estimates, have an SD of a tenth of them, and one correlation. */
    @Test
    void drawsGiveTheStandardErrors() {
        Analysis analysis = with(problem -> {
                    double[] values = problem.solveWith("fiml").values();
                    return Estimates.of(values)
                            .withDraws(Stream.of(0.9, 1.0, 1.1)
                                    .map(factor -> Arrays.stream(values)
                                            .map(x -> factor * x)
                                            .toArray())
                                    .toList());
                })
                .fit(DATA, ACCURACY, OWN);

        assertThat(analysis.effect("hc").raw().se())
                .isCloseTo(analysis.effect("hc").raw().estimate() / 10, within(1e-12));
        assertThat(analysis.effect("hc").standardized().se()).isZero();
    }

    @Test
    void valuesAloneGetNoStandardErrorsAndNoTestOfFit() {
        Rep rep = with(problem -> Estimates.of(problem.solveWith("fiml").values()));

        Analysis analysis = rep.fit(DATA, ACCURACY, OWN);

        assertThat(codes(analysis)).contains("no-standard-errors");
        assertThat(analysis.effect("hc").raw().se()).isNaN();
        assertThat(analysis.fit().measures().chisq()).isNaN();
        assertThatThrownBy(() -> rep.fit(DATA, ACCURACY, OWN.withStandardErrors(StandardErrors.ROBUST)))
                .hasMessageContaining("no robust standard errors");
    }

    @Test
    void theJackknifeOfRandomEstimatesGetsAWarning() {
        Rep rep = with(problem -> {
            double noise = 1 + new Random(problem.options().seed()).nextDouble() / 100;
            return Estimates.of(Arrays.stream(problem.solveWith("fiml").values())
                    .map(x -> noise * x)
                    .toArray());
        });

        assertThat(codes(rep.fit(Studies.accuracy(1, 0), ACCURACY, OWN.withStandardErrors(StandardErrors.JACKKNIFE))))
                .contains("random-estimates");
    }

    @Test
    void aValueThatIsNotFiniteIsRefusedByName() {
        Rep rep = with(problem ->
                Estimates.of(Arrays.stream(problem.start()).map(x -> Double.NaN).toArray()));

        assertThatThrownBy(() -> rep.fit(DATA, ACCURACY, OWN))
                .isInstanceOf(EstimationException.class)
                .hasMessageContainingAll("own", "no finite value");
    }

    @Test
    void aRefusalDuringAPowerAnalysisReachesTheCaller() {
        Rep rep = with(problem -> {
            throw new InputException("Not on a Tuesday.");
        });
        Scenario scenario = Scenario.of(ACCURACY).withEffect("hc", 0.3);

        assertThatThrownBy(() -> rep.power(scenario, List.of(100), OWN.withDraws(10)))
                .hasMessageContaining("Not on a Tuesday.");
    }

    @Test
    void settingsReachTheEstimatorAndTheProvenance() {
        List<Integer> seen = new ArrayList<>();
        Rep rep = with(problem -> {
            seen.add(problem.options().get(ROUNDS));
            return maximum(problem);
        });

        Provenance usual = rep.fit(DATA, ACCURACY, OWN).provenance();
        Provenance given = rep.fit(
                        DATA, ACCURACY, OWN.withSetting("rounds", "50").withSeed(9))
                .provenance();

        assertThat(seen).containsExactly(3, 50);
        assertThat(usual.options()).containsEntry("set rounds", "3");
        assertThat(given.options()).containsEntry("set rounds", "50").containsEntry("estimator", "own");
        assertThat(given.seed()).hasValue(9);
    }

    @Test
    void anUnknownOrMistypedSettingIsRefused() {
        Rep rep = with(OwnEstimatesTest::maximum);

        assertThatThrownBy(() -> rep.fit(DATA, ACCURACY, OWN.withSetting("round", "2")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'round'", "rounds");
        assertThatThrownBy(() -> rep.fit(DATA, ACCURACY, OWN.withSetting("rounds", "0")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'rounds'", "'0'");
    }
}
