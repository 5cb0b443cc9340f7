package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.repmodel.api.Setting;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.sdk.Plugins;
import org.repmodel.sdk.Rep;

/** The page's forms. Each result must be that of the command which the page shows. */
@Timeout(120)
class PageFormsTest {
    private static final Rep REP = Rep.create();

    private Visitor user = new Visitor(REP);

    @AfterEach
    void stop() {
        user.close();
    }

    private void restartWith(Rep rep) {
        user.close();
        user = new Visitor(rep);
    }

    /** Runs the analysis on the page and its command in examples/data, and returns the command. */
    private String runBoth() {
        assertThat(user.run().text(".error")).isEmpty();
        String command = user.page().expectFirst("#command").wholeText();
        Run run = Run.of(Run.ROOT.resolve("examples/data"), command.substring("rep ".length()) + " --format csv");
        assertThat(Visitor.body(user.get("download?name=tables.csv")).substring(1))
                .isEqualTo(run.succeeded().out())
                .contains(",");
        return command;
    }

    @Test
    void aWordedExportInTwoWavesNeedsOnlyTheOfferedButtons() throws IOException {
        user.dropExamples("wave_1.csv", "wave_2.csv", "scales.csv")
                .press("accept:0", "accept:0", "go:design", "go:options");
        assertThat(runBoth())
                .contains(
                        "wave_1.csv wave_2.csv",
                        "--where 'Status!=Survey Preview'",
                        "--answers 'Strongly disagree,Disagree,Neutral,Agree,Strongly agree'",
                        "--people C:A:B,A:C:D",
                        "--p2 'B_C_{trait},D_A_{trait}'",
                        "--traits warmth,competence",
                        "--scales scales.csv",
                        "--se jackknife");
        assertThat(user.text(".warnings")).contains("took out 2 of 162 rows");
    }

    @Test
    void longDataWithAMissingCodeNeedOnlyTheOfferedButtons() throws IOException {
        user.dropExamples("answers.csv", "scales.csv")
                .press("accept:0", "accept:0", "go:design", "go:options")
                .fill("options.se", "standard");
        assertThat(runBoth()).contains("--missing=-99 --long-id session --long-keys perceiver,target");
    }

    @Test
    void offersTheModeratorThatEachListenerHas() throws IOException {
        user.dropExamples("study.csv")
                .press("go:design", "go:options")
                .fill("options.compare", "moderator")
                .fill("options.se", "standard");
        assertThat(user.run().errorBy("options-moderator")).startsWith("Choose the moderator");
        user.fill("options.moderator", "B_empathy,D_empathy").fill("options.moderated", "consensus-idmod");
        assertThat(runBoth())
                .contains("--model consensus-idmod --moderator B_empathy,D_empathy")
                .doesNotContain("--self");
    }

    @Test
    void socialAccuracyTakesTheItemsAndTheirCovariates() throws IOException {
        user.dropExamples("traits.csv", "positivity.csv").press("go:design", "kind:social-accuracy", "go:options");
        assertThat(runBoth()).contains("--p1 'A_C_{item},C_A_{item}'", "--item-covariates positivity.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "power | study.csv | n: 20, 30; target-power: ; draws: 20",
                "sem | items.csv | syntax: f =~ a1 + a2 + a3 + a4; std-lv: on; se: standard",
                "sam | items.csv | syntax: f =~ a1 + a2 + a3 + a4; se: twostep",
                "meta-analysis | effects.csv | effect: z; variance: v; cluster: study; moderator: informant; se: standard",
                "tssem | correlations.csv | fixed: on",
                "profile | profiles.csv | formula: grade ~ (verbal + maths + spatial) * track; moderator: track"
            })
    void everyOtherAnalysisHasAForm(String kind, String file, String fields) throws IOException {
        user.dropExamples(file).press("go:design", "kind:" + kind);
        for (String field : fields.split("; ", -1)) {
            user.fill(kind + "." + field.split(":", 2)[0], field.split(":", 2)[1].strip());
        }
        assertThat(runBoth()).startsWith("rep " + kind);
    }

    @Test
    void everyDownloadThatIsOfferedIsThere() throws IOException {
        user.dropExamples("study.csv")
                .press("go:design", "go:options")
                .fill("options.se", "standard")
                .run();
        assertThat(user.page().select("a[download]").eachAttr("href"))
                .contains("download?name=report.docx", "download?name=analysis.R")
                .anyMatch(link -> link.endsWith(".png"))
                .allSatisfy(link -> assertThat(user.get(link).body()).as(link).hasSizeGreaterThan(200));
    }

    @Test
    void anErrorStandsByItsFieldAndKeepsTheChoices() throws IOException {
        user.dropExamples("study.csv")
                .fill("data.column", "condition")
                .fill("data.value", "writen")
                .press("go:design");
        assertThat(user.text("[aria-invalid] ~ div .error")).contains("written");
        user.fill("data.value", "written")
                .press("go:design")
                .fill("design.p2", "B_X_{trait}")
                .run();
        assertThat(user.errorBy("design-p2")).contains("There is no column 'B_X_warmth'");
        user.fill("design.p2", "B_C_{trait}")
                .press("go:options")
                .fill("options.level", "most")
                .run();
        assertThat(user.errorBy("options-level")).contains("\u201cConfidence level\u201d cannot be 'most'");
        user.fill("options.level", "0.9").fill("options.se", "standard");
        assertThat(runBoth()).contains("--where condition=written", "--level 0.9");
    }

    @Test
    void columnsWithOtherNamesAreTypedIn() {
        user.drop("pairs.csv", "met,heard\n1,2\n2,1\n3,4\n4,3\n5,5\n2,3\n").press("go:design");
        assertThat(user.run().errorBy("design-p1")).startsWith("Choose the column");
        assertThat(user.fill("design.p1", "met")
                        .fill("design.p2", "heard")
                        .run()
                        .errorBy("design-p1-2"))
                .contains("remove this triad");
        assertThat(user.press("remove-triad:2").run().text("#command")).contains("--people C:A:B --p1 met --p2 heard");
    }

    @Test
    void anErrorOfSyntaxMarksItsLine() throws IOException {
        user.dropExamples("items.csv").press("go:design", "kind:sem");
        assertThat(user.run().errorBy("sem-syntax")).startsWith("Write the model");
        assertThat(user.fill("sem.syntax", "f =~ a1 + a2 + a3\n\nf ~~~ a4")
                        .run()
                        .errorBy("sem-syntax"))
                .contains("line 3");
        assertThat(user.page().select(".editor").attr("data-line")).isEqualTo("3");
    }

    @Test
    void aScaleIsNeverLostUnseen() throws IOException {
        user.dropExamples("wave_2.csv").press("accept:0", "go:design", "edit-scale:");
        user.fill("design.traits", "kind").fill("design.scale-items", "kind").fill("design.scale-reversed", "cold");
        assertThat(user.press("go:options").errorBy("design-scale-name")).contains("Give the scale a name");
        user.fill("design.scale-name", "short")
                .press("apply")
                .dropExamples("scales.csv")
                .press("go:design");
        assertThat(user.page().select(".files b").eachText()).containsExactly("short", "warmth", "competence");
        assertThat(Visitor.body(user.get("key"))).contains("short,kind,no,1,5", "short,cold,yes,1,5");
    }

    @Test
    void aSavedAnalysisOpensInAnotherRunWithItsData() throws IOException {
        user.dropExamples("study.csv")
                .press("go:design", "go:options")
                .fill("options.compare", "group")
                .fill("options.group", "condition")
                .fill("options.se", "standard");
        String command = user.run().text("#command");
        byte[] saved = user.get("analysis").body();

        restartWith(REP);
        assertThat(user.drop("analysis.rep.json", saved).text(".error")).contains("Drop study.csv here too");
        assertThat(user.dropExamples("study.csv").run().text("#command"))
                .isEqualTo(command)
                .contains("--group condition");
        assertThat(user.drop("study.csv", "a,b\n1,2\n").text(".files"))
                .contains("changed since the analysis was saved");
        assertThat(user.get("download?name=report.docx").statusCode()).isEqualTo(404);
    }

    @Test
    void longWorkShowsItsProgressAndStopsWhenCancelled() throws InterruptedException {
        user.press("kind:power")
                .fill("power.n", "5000")
                .fill("power.draws", "100000")
                .press("go:result");
        while (!Visitor.body(user.get("status")).matches("(?s)[1-9]\\d*\n\\d+\n.+")) {
            assertThat(user.open("result").page().select("#running progress")).isNotEmpty();
        }
        List<Thread> working = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("repmodel-analysis"))
                .toList();
        assertThat(user.press("cancel").text(".lead")).contains("no result");
        assertThat(working).isNotEmpty();
        for (Thread thread : working) {
            thread.join();
        }
        assertThat(user.press("go:design").page().select("#power-n").val()).isEqualTo("5000");
    }

    @Test
    void offersAPluginsEstimatorAndItsSettingsAndOutlivesItsFault() throws IOException {
        restartWith(Rep.create(Plugins.discover().with(new Faulty())));
        user.dropExamples("study.csv")
                .press("go:design", "go:options")
                .fill("options.estimator", "faulty")
                .fill("options.set.faulty.tries", "7");
        assertThat(user.run().text(".error")).contains("gave up after 7");
        user.open("options").fill("options.estimator", "ml").fill("options.se", "standard");
        assertThat(runBoth()).contains("--estimator ml").doesNotContain("tries");
    }

    private static final class Faulty implements Estimator {
        private static final Setting<Integer> TRIES = Setting.integer("tries", 1, 1, "How often to try.");

        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String description() {
            return "an estimator with a fault";
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(TRIES);
        }

        @Override
        public Fit fit(FitRequest request) {
            throw new IllegalStateException("gave up after " + request.options().get(TRIES));
        }
    }
}
