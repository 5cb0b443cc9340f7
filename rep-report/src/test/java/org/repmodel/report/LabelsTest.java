package org.repmodel.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.InputException;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Source;
import org.repmodel.api.result.Result;
import org.repmodel.report.internal.document.Labels;

/** The researcher's words in place of the file's names. */
class LabelsTest {
    private static final ReportOptions WORDED = ReportOptions.defaults()
            .withUnit("team")
            .withLabels(Map.of(
                    "p1",
                    "acquaintance",
                    "P2",
                    "listener",
                    "condition A",
                    Example.FORMULA,
                    "group",
                    "medium",
                    "moderator",
                    "perspective taking"));

    private static Result moderated() {
        return Example.rep()
                .fit(
                        new Studies(5, 160).ratings(List.of(""), 2, false),
                        Studies.consensus("")
                                .moderator("empathy")
                                .group("group")
                                .build());
    }

    /** Returns the page up to the parts that repeat the analysis, and so keep the file's names. */
    private static String body(Document page) {
        return page.text().substring(0, page.text().indexOf("Model syntax"));
    }

    @Test
    void rolesGroupsAndTheUnitAreRenamedInSentencesTablesAndFigures() {
        Document page = Jsoup.parse(Report.of(moderated(), WORDED).render(Format.HTML));
        assertThat(body(page))
                .contains(
                        "fitted to 160 teams",
                        "2 groups by medium",
                        "in the group “" + Example.FORMULA + "”",
                        "The moderator was centred")
                .doesNotContain("P1", "P2", "condition A", " rows");
        assertThat(page.select("svg text").eachText())
                .contains("acquaintance (predicted)", "perspective taking (centred)", Example.FORMULA);
        assertThat(page.select("th").eachText()).contains("listener", "perspective taking");
    }

    @Test
    void anAxisNamesTheModeratorsColumnByDefault() {
        assertThat(Jsoup.parse(Report.of(moderated()).render(Format.HTML))
                        .select("svg text")
                        .eachText())
                .contains("empathy (centred)");
    }

    @ParameterizedTest
    @CsvSource({
        "SEM, s2",
        "SAM, self",
        "META_ANALYSIS, parent",
        "META_ANALYSIS, months",
        "TSSEM, p2",
        "PROFILE, maths",
        "TRAITS, competence"
    })
    void everyKindOfReportTakesLabelsAsText(Example example, String name) {
        Document page = Jsoup.parse(
                Report.of(example.result(), ReportOptions.defaults().withLabels(Map.of(name, "<b>mine</b>")))
                        .render(Format.HTML));
        assertThat(page.select("table").text()).contains("<b>mine</b>").doesNotContainPattern("\\b" + name + "\\b");
        assertThat(page.select("svg text").text()).doesNotContainPattern("\\b" + name + "\\b");
        assertThat(page.select("b:not(figcaption > b)")).isEmpty();
    }

    @Test
    void aFilesOwnLabelsServeIfTheyAreShortAndDistinct() {
        Map<String, String> details = Map.of(
                "label:a",
                "Warmth",
                "label:b",
                "How warm did this person seem to you when you first met?",
                "label:c",
                "Rating",
                "label:d",
                "Rating");
        assertThat(Labels.of(new Source("study.sav", "spss", Optional.empty(), details, List.of())))
                .isEqualTo(Map.of("a", "Warmth"));
    }

    @Test
    void aTableOfLabelsMustHaveItsColumnsAndOneLabelForAName() {
        assertThatThrownBy(() -> ReportOptions.defaults().withLabels(Example.study()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("name and label");
        Dataset twice =
                Dataset.of(List.of(Column.text("name", List.of("a", "a")), Column.text("label", List.of("x", "y"))));
        assertThatThrownBy(() -> ReportOptions.defaults().withLabels(twice)).hasMessageContaining("'a' has two labels");
    }

    @Test
    void columnsThatShareALabelAreNamedOnce() {
        Report report = Report.of(
                Example.MODERATOR.result(),
                ReportOptions.defaults().withLabels(Map.of("B_empathy", "empathy", "D_empathy", "empathy")));

        assertThat(body(Jsoup.parse(report.render(Format.HTML)))).contains("The moderator was measured by empathy.");
    }
}
