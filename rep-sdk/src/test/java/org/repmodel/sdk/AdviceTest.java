package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.repmodel.sdk.Studies.REP;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;

/** The warnings that the chosen intervals do not hold their level. Their thresholds are those of docs/validity.md. */
class AdviceTest {
    private static final Design PAIR =
            Design.builder().p1("a1", "a2").p2("b1", "b2").build();
    private static final Scenario TRUTH = Scenario.of(PAIR).withEffect("hc", 0.4);
    private static final FitOptions STANDARD = FitOptions.defaults();
    private static final FitOptions JACKKNIFE = STANDARD.withStandardErrors(StandardErrors.JACKKNIFE);

    private static List<String> messages(String code, Analysis analysis) {
        return analysis.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .toList();
    }

    /** Half of the answers are the top one. */
    private static double withCeiling(double normal) {
        return Math.max(1, Math.min(5, Math.floor(5 + 1.7 * normal)));
    }

    @Test
    void theJackknifeNeedsFewerRows() {
        assertThat(messages("small-sample", REP.fit(REP.simulate(TRUTH, 74, 1), PAIR)))
                .singleElement()
                .asString()
                .contains("74", "JACKKNIFE", "mends that");
        assertThat(messages("small-sample", REP.fit(REP.simulate(TRUTH, 19, 1), PAIR)))
                .singleElement()
                .asString()
                .contains("only from 20 rows")
                .doesNotContain("mends");
        assertThat(messages("small-sample", REP.fit(REP.simulate(TRUTH, 75, 1), PAIR)))
                .isEmpty();
        assertThat(messages("small-sample", REP.fit(REP.simulate(TRUTH, 19, 1), PAIR, JACKKNIFE)))
                .singleElement()
                .asString()
                .contains("even the jackknife");
        assertThat(messages("small-sample", REP.fit(REP.simulate(TRUTH, 20, 1), PAIR, JACKKNIFE)))
                .isEmpty();
    }

    @Test
    void aSmallGroupIsNamedInALargeSample() {
        Dataset data = REP.simulate(TRUTH, 200, 1)
                .with(Column.text(
                        "site",
                        IntStream.range(0, 200)
                                .mapToObj(row -> row < 35 ? "lab" : "online")
                                .toList()));

        assertThat(messages(
                        "small-sample",
                        REP.fit(data, PAIR.toBuilder().group("site").build())))
                .singleElement()
                .asString()
                .contains("35 in 'lab'")
                .doesNotContain("online");
    }

    @Test
    void theJackknifeNeedsFewerClusters() {
        assertThat(fewClusters(74, STANDARD)).singleElement().asString().contains("74 clusters", "JACKKNIFE");
        assertThat(fewClusters(75, STANDARD)).isEmpty();
        assertThat(fewClusters(14, JACKKNIFE)).singleElement().asString().contains("14 clusters");
        assertThat(fewClusters(15, JACKKNIFE)).isEmpty();
    }

    private static List<String> fewClusters(int clusters, FitOptions options) {
        Column classes = Column.numeric(
                "class",
                IntStream.range(0, 150).mapToDouble(row -> row % clusters).toArray());
        return messages(
                "few-clusters", REP.fit(REP.simulate(TRUTH, 150, 1).with(classes), PAIR, options.withCluster("class")));
    }

    @Test
    void aCeilingAndHeavyTailsAreNonNormalUntilTheJackknifeIsUsed() {
        Dataset normal = REP.simulate(TRUTH, 200, 1);
        Dataset skewed = Studies.transformed(normal, List.of("b1"), AdviceTest::withCeiling);
        Dataset heavy = Studies.transformed(normal, PAIR.columns(), Math::sinh);

        assertThat(messages("non-normal", REP.fit(skewed, PAIR)))
                .singleElement()
                .asString()
                .contains("'b1' (skewness -", "JACKKNIFE")
                .doesNotContain("a1");
        assertThat(messages("non-normal", REP.fit(heavy, PAIR)))
                .singleElement()
                .asString()
                .contains("excess kurtosis");
        assertThat(messages("non-normal", REP.fit(skewed, PAIR, JACKKNIFE))).isEmpty();
    }

    @Test
    void aRareDummyAndGroupsFarApartAreNotNonNormal() {
        Dataset dummy =
                Studies.transformed(Studies.moderated(1, 300), Studies.MODERATED.columns("mod"), x -> x > 1.2 ? 1 : 0);
        Design grouped = PAIR.toBuilder()
                .grouping(Grouping.by("group").withGroups("a", "b", "c", "d", "e"))
                .build();
        Dataset apart = REP.simulate(Scenario.of(grouped).withEffect("int_p1", 0, 0, 0, 0, 8), 500, 1);

        assertThat(messages("non-normal", REP.fit(dummy, Studies.MODERATED))).isEmpty();
        assertThat(messages("non-normal", REP.fit(apart, grouped))).isEmpty();
        assertThat(messages("non-normal", REP.fit(apart, PAIR))).hasSize(1);
    }

    /** Every other study has five-point ratings that are centred on the scale. */
    @Test
    void soundDataAreNonNormalLessThanOnceInAHundred() {
        int raised = 0;
        for (int seed = 0; seed < 600; seed++) {
            Dataset data = REP.simulate(TRUTH, List.of(25, 75, 300).get(seed % 3), seed);
            if (seed % 2 == 0) {
                data = Studies.transformed(data, PAIR.columns(), x -> Math.max(1, Math.min(5, Math.rint(3 + x))));
            }
            raised += messages("non-normal", REP.fit(data, PAIR)).size();
        }
        assertThat(raised).isLessThan(6);
    }
}
