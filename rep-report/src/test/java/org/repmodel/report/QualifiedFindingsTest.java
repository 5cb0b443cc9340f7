package org.repmodel.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.SemAnalysis;

/** Findings that would mislead without what qualifies them. */
class QualifiedFindingsTest {
    private static String findings(Result result) {
        String page = Jsoup.parse(Report.of(result).render(Format.HTML)).text();
        return page.substring(page.indexOf("Findings"), page.indexOf("Figures"));
    }

    private static final Dataset ITEMS = new Studies(1, 200).items(List.of("f", "g"), 2);

    private static String findings(SemRequest request) {
        return findings(Example.rep().sem(ITEMS, request));
    }

    @Test
    void partialInvarianceNamesWhatWasFreed() {
        SyntaxOptions partial = SyntaxOptions.defaults().withGroupPartial("f_item2 ~ 1");
        SemModel model = SemModel.of("f =~ f_item1 + f_item2 + f_item3 + f_item4", partial)
                .withGroup("group");
        SemAnalysis ladder = Example.rep().sem(ITEMS, SemRequest.of(model).withInvariance());
        assertThat(findings(ladder))
                .contains(
                        "With equal loadings, the",
                        "With equal intercepts (except for f_item2), the",
                        "With equal residuals, the");
        assertThat(Jsoup.parse(Report.of(ladder).render(Format.HTML))
                        .select("table")
                        .text())
                .contains("equal intercepts (except for f_item2) vs. equal loadings");
    }

    @Test
    void aSaturatedModelHasNoResidualsInAnyUnits() {
        Column item = ITEMS.column("f_item1");
        Dataset data = ITEMS.with(Column.numeric(
                "tiny",
                IntStream.range(0, item.size())
                        .mapToDouble(row -> item.number(row) / 1000)
                        .toArray()));
        SemAnalysis saturated = Example.rep().sem(data, SemRequest.of(SemModel.of("f =~ f_item2 + f_item3 + tiny")));
        String text = Report.of(saturated, ReportOptions.defaults().withResiduals(true))
                .render(Format.TEXT);
        String residuals = text.substring(text.indexOf("Residuals"), text.indexOf("Observed covariances less"));
        assertThat(residuals).contains("tiny").doesNotContainPattern("[1-9]e-|0\\.0*[1-9]");
    }

    @Test
    void pathsThatAreHeldEqualAreOneFinding() {
        SemModel model = SemModel.of("f_item2 ~ a*f_item1; g_item2 ~ a*g_item1 + f_item3");
        for (SemModel each : List.of(model, model.withGroup("group"))) {
            assertThat(findings(SemRequest.of(each)))
                    .contains(
                            "The path from f_item1 to f_item2, held equal to that from g_item1 to g_item2",
                            "The path from f_item3")
                    .doesNotContain("The path from g_item1");
        }
        assertThat(findings(SemRequest.of(SemModel.of("f_item1 ~~ c*f_item2; g_item1 ~~ c*g_item2"))))
                .contains("with 2 covariances held equal, was positive and significant for f_item1 and f_item2 (r = ");
    }

    /** With 199 draws, the least p is 2/200. */
    @Test
    void aBootstrapPAtItsFloorIsABound() {
        FitOptions drawn = FitOptions.defaults()
                .withStandardErrors(StandardErrors.BOOTSTRAP)
                .withDraws(199);
        SemAnalysis analysis = Example.rep().sem(ITEMS, SemModel.of("f_item2 ~ f_item1"), drawn);
        assertThat(findings(analysis)).contains("p < .010");
        assertThat(Report.of(analysis, ReportOptions.defaults().withAllParameters(true))
                        .render(Format.TEXT))
                .doesNotContainPattern("[^<] +\\.010\\b");
    }

    @Test
    void theTraitIsNamed() {
        Dataset data = new Studies(1, 60).ratings(List.of("_warmth"), 1, false);
        assertThat(findings(Example.rep().fit(data, Studies.consensus("_warmth").build())))
                .contains("The ratings were of warmth.");
        assertThat(findings(Example.rep()
                        .fit(ITEMS, Design.builder().p1("f_item1").p2("g_item2").build())))
                .contains("The ratings were f_item1 and g_item2.");
    }

    @Test
    void twoGroupsCannotShareALabel() {
        SemAnalysis analysis =
                Example.rep().sem(ITEMS, SemModel.of("f_item2 ~ f_item1").withGroup("group"));
        for (Map<String, String> labels :
                List.of(Map.of("condition A", "x", "condition B", "x"), Map.of("condition A", "condition B"))) {
            assertThatThrownBy(
                            () -> Report.of(analysis, ReportOptions.defaults().withLabels(labels)))
                    .hasMessageContaining("would both be shown as");
        }
    }

    @Test
    void powerNamesItsErrorsAndWhatReplacedAPilotsEffect() {
        Analysis pilot = Example.rep()
                .fit(
                        new Studies(1, 60).ratings(List.of("_w"), 1, false),
                        Studies.consensus("_w").build());
        Scenario scenario = Scenario.of(pilot);
        FitOptions few = FitOptions.defaults().withDraws(5);
        assertThat(findings(Example.rep().power(scenario, List.of(40), few)))
                .contains(
                        "FIML estimates with the usual, normal-theory standard errors",
                        "were a pilot study’s estimates.");
        assertThat(findings(Example.rep()
                        .power(
                                scenario.withEffect("hc", 0.2),
                                List.of(40),
                                few.withStandardErrors(StandardErrors.JACKKNIFE))))
                .contains("jackknife standard errors", "estimates, except for hearsay consensus (set to .20).");
        assertThat(findings(Example.rep().power(scenario, List.of(40), few.withEstimator("mlr"))))
                .contains("MLR estimates with robust");
    }
}
