package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.REP;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Contrast;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Estimate;

/** The expected values come from refits by hand, and from the formulas of docs/inference.md. */
class JackknifeTest {
    private static final FitOptions JACKKNIFE = FitOptions.defaults().withStandardErrors(StandardErrors.JACKKNIFE);
    private static final Design PAIR = Design.builder().p1("a").p2("b").build();

    private static Dataset skewedPair(int rows, long seed) {
        return Studies.transformed(
                REP.simulate(Scenario.of(PAIR).withEffect("hc", 0.5), rows, seed),
                PAIR.columns(),
                x -> Math.exp(x / 2));
    }

    private static Dataset withClasses(Dataset data, int size) {
        return data.with(Column.numeric(
                "class",
                IntStream.range(0, data.rowCount())
                        .mapToDouble(row -> row / size)
                        .toArray()));
    }

    /** Returns a statistic without each run of so many rows. */
    private static double[] leavingOut(Dataset data, int size, ToDoubleFunction<Dataset> statistic) {
        return IntStream.range(0, data.rowCount() / size)
                .mapToObj(unit -> IntStream.range(0, data.rowCount())
                        .filter(row -> row / size != unit)
                        .toArray())
                .mapToDouble(rows -> statistic.applyAsDouble(data.rows(rows)))
                .toArray();
    }

    private static double centralSum(double[] values, int power) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> Math.pow(value - mean, power)).sum();
    }

    private static double se(double[] values) {
        return Math.sqrt((values.length - 1.0) / values.length * centralSum(values, 2));
    }

    private static double df(double[] values) {
        int n = values.length;
        double kurtosis = n * centralSum(values, 4) / Math.pow(centralSum(values, 2), 2);
        return Math.min(n - 1, 2 * n / (kurtosis - 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void rowsAndClustersAreLeftOutAsByHand(int size) {
        Dataset data = withClasses(Studies.transformed(Studies.accuracy(1, 0.1), ACCURACY.columns(), Math::exp), size);
        double[] refits = leavingOut(
                data, size, rest -> REP.fit(rest, ACCURACY).effect("hc").raw().estimate());

        Analysis analysis = REP.fit(data, ACCURACY, size == 1 ? JACKKNIFE : JACKKNIFE.withCluster("class"));

        assertThat(analysis.effect("hc").raw().se()).isCloseTo(se(refits), withinPercentage(0.01));
        assertThat(analysis.fit().df(Contrast.raw("hc", 0))).isCloseTo(df(refits), withinPercentage(0.05));
    }

    @Test
    void eachRefitCentresTheModeratorAnew() {
        Dataset data = Studies.moderated(2, 50);
        double[] refits = leavingOut(
                data,
                1,
                rest -> REP.fit(rest, Studies.MODERATED).effect("hc_me").raw().estimate());

        assertThat(REP.fit(data, Studies.MODERATED, JACKKNIFE)
                        .effect("hc_me")
                        .raw()
                        .se())
                .isCloseTo(se(refits), withinPercentage(0.01));
    }

    @Test
    void aCorrelationsIntervalIsSymmetricOnFishersZ() {
        Dataset data = skewedPair(40, 1);
        DoubleUnaryOperator z = r -> Math.log((1 + r) / (1 - r)) / 2;
        double[] refits = leavingOut(
                data,
                1,
                rest -> z.applyAsDouble(
                        REP.fit(rest, PAIR).effect("hc").standardized().estimate()));

        Estimate r = REP.fit(data, PAIR, JACKKNIFE).effect("hc").standardized();

        assertThat(r.z()).isCloseTo(z.applyAsDouble(r.estimate()) / se(refits), withinPercentage(0.01));
        assertThat(z.applyAsDouble(r.lower()) + z.applyAsDouble(r.upper()))
                .isCloseTo(2 * z.applyAsDouble(r.estimate()), within(1e-9));
    }

    /** Without row i, the sum of products about the means loses n/(n − 1) times that row's product. */
    @ParameterizedTest
    @ValueSource(ints = {1500, 6000})
    void aboveAThousandUnitsItIsWithinOnePercentOfEveryRefit(int n) {
        Dataset data = skewedPair(n, n);
        double[] a = IntStream.range(0, n).mapToDouble(data.column("a")::number).toArray();
        double[] b = IntStream.range(0, n).mapToDouble(data.column("b")::number).toArray();
        double meanA = Arrays.stream(a).sum() / n;
        double meanB = Arrays.stream(b).sum() / n;
        double[] changes = IntStream.range(0, n)
                .mapToDouble(i -> (a[i] - meanA) * (b[i] - meanB) * n / (n - 1) / (n - 1))
                .toArray();

        Analysis analysis = REP.fit(data, PAIR, JACKKNIFE);

        assertThat(analysis.fit().estimation().draws()).isEqualTo(1000);
        assertThat(analysis.effect("hc").raw().se()).isCloseTo(se(changes), withinPercentage(1));
    }

    @Test
    void aRefitThatFailsIsCounted() {
        double[] nearlyConstant = new double[30];
        nearlyConstant[7] = 1;
        Dataset data = Dataset.ofColumns(Map.of("a", new Random(1).doubles(30).toArray(), "b", nearlyConstant));

        Analysis analysis = REP.fit(data, PAIR, JACKKNIFE);

        assertThat(analysis.fit().estimation().failedDraws()).isEqualTo(1);
        assertThat(analysis.warnings()).extracting(Warning::code).contains("failed-draws");
    }

    /** Three copies of each row say no more than the row. The sandwich of clusters has the factor J/(J − 1). */
    @ParameterizedTest
    @EnumSource(names = {"ROBUST", "JACKKNIFE", "BOOTSTRAP"})
    void copiesWithinAClusterAddNothing(StandardErrors kind) {
        Dataset once = skewedPair(80, 3);
        Dataset thrice = withClasses(
                once.rows(IntStream.range(0, 240).map(row -> row / 3).toArray()), 3);
        FitOptions options = FitOptions.defaults().withStandardErrors(kind).withDraws(200);
        double factor = kind == StandardErrors.ROBUST ? Math.sqrt(80.0 / 79) : 1;

        Analysis clustered = REP.fit(thrice, PAIR, options.withCluster("class"));

        assertThat(clustered.fit().clusters()).hasValue(80);
        assertThat(clustered.effect("hc").raw().se())
                .isCloseTo(
                        factor * REP.fit(once, PAIR, options).effect("hc").raw().se(), withinPercentage(0.1));
    }

    /** At the level 1 − p, the interval of the same draws ends at zero. */
    @Test
    void aBootstrapPValueBelongsToItsInterval() {
        Dataset data = skewedPair(60, 5);
        SemModel model = SemModel.of("a ~ u*1; b ~ v*1; a ~~ b; ratio := u / v - 1");
        FitOptions options = FitOptions.defaults()
                .withStandardErrors(StandardErrors.BOOTSTRAP)
                .withDraws(400);
        double p =
                REP.sem(data, model, options).fit().parameter("ratio", 0).raw().p();

        Estimate there = REP.sem(data, model, options.withLevel(1 - p))
                .fit()
                .parameter("ratio", 0)
                .raw();

        assertThat(Math.min(Math.abs(there.lower()), Math.abs(there.upper()))).isLessThan(1e-9);
    }

    @Test
    void tooFewDrawsForTheLevelGetAWarning() {
        Dataset data = skewedPair(100, 1);
        FitOptions options = FitOptions.defaults().withStandardErrors(StandardErrors.BOOTSTRAP);

        assertThat(REP.fit(data, PAIR, options.withDraws(39)).warnings())
                .extracting(Warning::code)
                .contains("few-draws");
        assertThat(REP.fit(data, PAIR, options.withDraws(40)).warnings())
                .extracting(Warning::code)
                .doesNotContain("few-draws");
    }
}
