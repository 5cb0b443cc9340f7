package org.repmodel.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.repmodel.sdk.Studies.ACCURACY;
import static org.repmodel.sdk.Studies.MODERATED;
import static org.repmodel.sdk.Studies.REP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Contrast;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.GroupDifference;
import org.repmodel.api.result.SimpleSlopes;

/** Simple slopes and the differences of groups, under each kind of standard errors. */
class ContrastsTest {
    @ParameterizedTest
    @EnumSource(names = {"STANDARD", "JACKKNIFE", "BOOTSTRAP"})
    void atAJohnsonNeymanBoundTheIntervalEndsAtZero(StandardErrors kind) {
        Analysis analysis = REP.fit(
                Studies.moderated(3, 80),
                MODERATED,
                FitOptions.defaults().withStandardErrors(kind).withDraws(200));
        SimpleSlopes slopes = analysis.slopes().get(0);
        assertThat(slopes.bounds()).hasSize(2);
        for (double bound : slopes.bounds()) {
            Estimate there = analysis.fit()
                    .inference()
                    .orElseThrow()
                    .estimate(Contrast.raw("hc_me", 0).plus(bound, Contrast.raw("interaction", 0)));
            assertThat(Math.min(Math.abs(there.lower()), Math.abs(there.upper())))
                    .isLessThan(1e-8);
        }
        assertThat(slopes.isTwoValued()).isFalse();
        assertThat(Double.isNaN(analysis.df(slopes, slopes.slopes().get(0))))
                .isEqualTo(kind != StandardErrors.JACKKNIFE);
    }

    @Test
    void aModeratorWithTwoValuesGetsItsSlopesAtThem() {
        Dataset data = Studies.transformed(
                Studies.moderated(1, 200), MODERATED.columns("mod"), x -> Double.isNaN(x) ? x : x > 1 ? 2 : 1);
        Analysis analysis = REP.fit(data, MODERATED);
        SimpleSlopes slopes = analysis.slopes().get(0);
        List<SimpleSlopes.Slope> two = slopes.reported();
        assertThat(slopes.slopes()).hasSize(3);
        assertThat(two)
                .extracting(slope -> Math.round(1e9 * (slope.moderator() + slopes.centre())) / 1e9)
                .containsExactly(1.0, 2.0);
        assertThat(two.get(1).estimate().estimate() - two.get(0).estimate().estimate())
                .isCloseTo(analysis.effect("interaction").raw().estimate(), within(1e-12));
    }

    /** Free groups are independent, so a difference has the variance se₁² + se₂²; Holm multiplies by 3, 2 and 1. */
    @Test
    void threeGroupsGetPairwiseDifferencesFromTheFreeModel() {
        Design design = ACCURACY.toBuilder()
                .grouping(Grouping.by("group").withGroups("a", "b", "c"))
                .build();
        Dataset data = REP.simulate(Scenario.of(design).withEffect("hc", 0.5, 0.4, 0.1), 300, 1);
        Analysis free = REP.fit(data, design);
        Analysis equal = REP.fit(
                data,
                design.toBuilder()
                        .grouping(design.grouping().withEqualParameters("main"))
                        .build());
        List<GroupDifference> pairs = new ArrayList<>(equal.groupDifferences().subList(0, 3));
        for (GroupDifference pair : pairs) {
            Estimate first = free.effect("hc", pair.first()).standardized();
            Estimate second = free.effect("hc", pair.second()).standardized();
            assertThat(pair.standardized().estimate()).isCloseTo(first.estimate() - second.estimate(), within(1e-7));
            assertThat(pair.standardized().se()).isCloseTo(Math.hypot(first.se(), second.se()), within(1e-7));
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair.standardized().p()));
        double least = 0;
        for (int rank = 0; rank < 3; rank++) {
            least = Math.max(
                    least,
                    Math.min(1, (3 - rank) * pairs.get(rank).standardized().p()));
            assertThat(pairs.get(rank).standardizedAdjustedP()).isEqualTo(least);
        }
        String change = REP.toJson(equal).replaceFirst("(?s).*\"delta_aic\": ([^,]+),.*", "$1");
        assertThat(Double.parseDouble(change))
                .isCloseTo(equal.comparison().orElseThrow().chisq() - 2 * 6, within(1e-6));
    }

    /** At N = 30 the standard test rejects too often, and the jackknife's t gives that back. */
    @Test
    void aPowerAnalysisTakesTheJackknife() {
        Scenario scenario = Scenario.of(1).withEffect("hc", 0.35);
        FitOptions options = FitOptions.defaults().withDraws(200);
        double standard =
                REP.power(scenario, List.of(30), options).power().get(0).power();
        assertThat(REP.power(scenario, List.of(30), options.withStandardErrors(StandardErrors.JACKKNIFE))
                        .power()
                        .get(0)
                        .power())
                .isBetween(standard - 0.2, standard - 0.02);
    }
}
