package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.MODERATED;
import static org.repmodel.sdk.Studies.REP;
import static org.repmodel.testkit.RepAssertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.repmodel.api.InputException;
import org.repmodel.api.Progress;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.Observations;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.FitMeasures;

class InferenceTest {
    private static final FitOptions BOOTSTRAP = FitOptions.defaults().withStandardErrors(StandardErrors.BOOTSTRAP);
    private static final Design GROUPED = ACCURACY.toBuilder().group("group").build();

    @Test
    void comparesNestedFitsToTheSameRowsOnly() {
        Dataset data = Studies.accuracy(1, 0.1, "a", "b");
        Analysis free = REP.fit(data, GROUPED);
        Analysis equal = REP.fit(
                data,
                ACCURACY.toBuilder()
                        .grouping(Grouping.by("group").withEqualGroups("all"))
                        .build());
        assertThat(REP.compare(free.fit(), equal.fit()))
                .isEqualTo(equal.comparison().orElseThrow());
        // Groups that share every parameter are the pooled model.
        assertThat(REP.compare(REP.fit(data, ACCURACY).fit(), free.fit()).chisq())
                .isCloseTo(equal.comparison().orElseThrow().chisq(), within(1e-6));

        Fit other = REP.fit(Studies.accuracy(2, 0.1, "a", "b"), ACCURACY).fit();
        assertThatThrownBy(() -> REP.compare(free.fit(), other)).hasMessageContaining("different rows");
        assertThatThrownBy(() -> REP.compare(free.fit(), free.fit())).hasMessageContaining("not nested");
    }

    /** Satorra and Bentler (2001): the difference is scaled by (df₀c₀ − df₁c₁)/(df₀ − df₁). */
    @Test
    void robustFitsAreComparedByTheScaledDifference() {
        Dataset data = Studies.transformed(Studies.accuracy(1, 0.05, "a", "b"), ACCURACY.columns(), Math::exp);
        FitOptions robust = FitOptions.defaults().withStandardErrors(StandardErrors.ROBUST);
        Analysis equal = REP.fit(
                data,
                ACCURACY.toBuilder()
                        .grouping(Grouping.by("group").withEqualParameters("main"))
                        .build(),
                robust);
        FitMeasures restricted = equal.fit().measures();
        FitMeasures free = REP.fit(data, GROUPED, robust).fit().measures();
        double scale = (restricted.df() * restricted.chisq() / restricted.chisqScaled()
                        - free.df() * free.chisq() / free.chisqScaled())
                / 3;
        assertThat(equal.comparison().orElseThrow().scaled()).isTrue();
        assertThat(equal.comparison().orElseThrow().chisq())
                .isCloseTo((restricted.chisq() - free.chisq()) / scale, within(1e-6));
    }

    /** The bootstrap and the sandwich estimate the same variance. 1,500 draws leave a Monte Carlo error of 2%. */
    @Test
    void theBootstrapRepeatsTheCentringAndAgreesWithTheSandwich() {
        Dataset data = Studies.moderated(3, 250);
        Analysis drawn = REP.fit(data, MODERATED, BOOTSTRAP.withDraws(1500));
        Analysis robust = REP.fit(data, MODERATED, FitOptions.defaults().withStandardErrors(StandardErrors.ROBUST));
        assertThat(drawn.effect("interaction").raw().se())
                .isCloseTo(robust.effect("interaction").raw().se(), withinPercentage(8));
        // Centred anew in each draw, the moderator's mean hardly varies.
        assertThat(drawn.effect("int_mod").raw().se())
                .isLessThan(robust.effect("int_mod").raw().se() / 5);
    }

    /** A preparation makes the bootstrap copy the drawn rows and read them afresh; without one it sums weights. */
    @Test
    void drawsSummedInBatchesAreThoseOfTheDrawnRows() {
        Dataset data = Studies.accuracy(1, 0.02);
        ParameterTable table = REP.build(ACCURACY).table();
        FitOptions options = BOOTSTRAP.withEstimator("fiml").withDraws(70);
        Observations copied = new Observations.Rows(data, Optional.empty(), Optional.of(rows -> rows));
        assertThat(REP.engine()
                        .fit(table, Observations.Rows.of(data), options)
                        .parameter("hc", 0)
                        .raw()
                        .se())
                .isCloseTo(
                        REP.engine()
                                .fit(table, copied, options)
                                .parameter("hc", 0)
                                .raw()
                                .se(),
                        within(1e-7));
    }

    @Test
    void drawsThatCannotBeFittedAreCounted() {
        double[] sparse = new double[30];
        Arrays.setAll(sparse, row -> row < 5 ? Math.sin(7 * row) : Double.NaN);
        Dataset data = Dataset.ofColumns(Map.of("a", new Random(1).doubles(30).toArray(), "b", sparse));
        Analysis analysis = REP.fit(data, Design.builder().p1("a").p2("b").build(), BOOTSTRAP.withDraws(100));
        assertThat(analysis).hasWarning("failed-draws").hasWarning("small-sample");
        assertThat(analysis.fit().estimation().failedDraws()).isBetween(1, 49);
    }

    @Test
    void longWorkReportsProgressAndCanBeCancelled() {
        AtomicLong seen = new AtomicLong();
        Progress impatient = new Progress() {
            @Override
            public void update(String task, long done, long total) {
                seen.accumulateAndGet(done, Math::max);
            }

            @Override
            public boolean cancelled() {
                return seen.get() > 0;
            }
        };
        assertThatThrownBy(() -> REP.fit(Studies.accuracy(1, 0), ACCURACY, BOOTSTRAP.withProgress(impatient)))
                .isInstanceOf(CancellationException.class);
        assertThat(seen.get()).isBetween(1L, 100L);
    }

    @Test
    void theSlopeIsJustSignificantAtAJohnsonNeymanBound() {
        Analysis analysis = REP.fit(Studies.moderated(1, 200), MODERATED);
        List<Double> bounds = analysis.slopes().get(0).bounds();
        assertThat(bounds).hasSize(2).isSorted();
        Fit fit = analysis.fit();
        int product = fit.table().rows().stream().map(Parameter::name).toList().indexOf("interaction");
        for (double m : bounds) {
            double slope = analysis.effect("hc_me").raw().estimate()
                    + m * analysis.effect("interaction").raw().estimate();
            double variance = fit.covariance(0, 0)
                    + 2 * m * fit.covariance(0, product)
                    + m * m * fit.covariance(product, product);
            assertThat(Math.abs(slope) / Math.sqrt(variance)).isCloseTo(1.959964, within(1e-6));
        }
    }

    @Test
    void ownProductsOfUncentredColumnsGetAWarning() {
        Design own = MODERATED.toBuilder().interaction("i1", "i2", "i3").build();
        Dataset data = REP.simulate(Scenario.of(own).withEffect("hc_me", 0.3), 400, 1);
        assertThat(REP.fit(data, own).warnings()).extracting(Warning::code).doesNotContain("not-centred");
        assertThat(REP.fit(Studies.transformed(data, own.columns("mod"), x -> x + 3), own))
                .hasWarning("not-centred");
    }

    @Test
    void aColumnThatRepeatsAnotherGivesNoEstimate() {
        double[] values = new Random(1).doubles(50).toArray();
        assertThatThrownBy(() -> REP.fit(
                        Dataset.ofColumns(Map.of("a", values, "b", values)),
                        Design.builder().p1("a").p2("b").build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'a', 'b' are collinear");
    }
}
