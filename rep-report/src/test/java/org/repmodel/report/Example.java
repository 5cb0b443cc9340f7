package org.repmodel.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.meta.Transform;
import org.repmodel.api.meta.TssemRequest;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ExchangeableModel;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.profile.ProfileRequest;
import org.repmodel.api.result.Result;
import org.repmodel.sdk.Plugins;
import org.repmodel.sdk.Rep;
import org.repmodel.socialaccuracy.SocialAccuracyRequest;

/** One result of each kind, from the bundled data with awkward text put in place of some names and values. */
enum Example {
    GROUPS(
            Example.NAME,
            () -> rep().fit(
                            study(),
                            accuracy()
                                    .grouping(Grouping.by("condition").withEqualParameters("hc"))
                                    .build())),
    META_ACCURACY(
            Example.NAME,
            () -> rep().fit(
                            study(),
                            accuracy()
                                    .p1Meta("A_B_C_warmth", "C_D_A_warmth")
                                    .p2Meta("B_A_C_warmth", "D_C_A_warmth")
                                    .build(),
                            FitOptions.defaults().withStandardErrors(StandardErrors.ROBUST))),
    MODERATOR(
            Example.NAME,
            () -> rep().fit(
                            study(),
                            consensus()
                                    .moderator("B_empathy", "D_empathy")
                                    .group("condition")
                                    .build())),
    BOOTSTRAP(
            Example.NAME,
            () -> rep().fit(
                            study(),
                            consensus().build(),
                            FitOptions.defaults()
                                    .withStandardErrors(StandardErrors.BOOTSTRAP)
                                    .withDraws(100))),
    TWO_VALUES(
            "empathy",
            () -> rep().fit(
                            new Studies(1, 120).ratings(List.of(""), 1, true),
                            Studies.consensus("").moderator("empathy").build(),
                            FitOptions.defaults().withCluster("class").withStandardErrors(StandardErrors.JACKKNIFE))),
    PAIRS(
            "condition C",
            () -> rep().fit(
                            new Studies(2, 300).ratings(List.of(""), 3, false),
                            Studies.consensus("").group("group").build())),
    NO_ERRORS(
            Example.NAME,
            () -> rep().fit(
                            study(),
                            consensus()
                                    .moderator("B_empathy", "D_empathy")
                                    .group("condition")
                                    .build(),
                            FitOptions.defaults().withStandardErrors(StandardErrors.NONE))),
    TRAITS(
            Example.FORMULA,
            () -> rep().fitTraits(
                            data("study.csv", "written", Example.FORMULA),
                            Design.builder()
                                    .p1("A_C_{trait}", "C_A_{trait}")
                                    .p2("B_C_{trait}", "D_A_{trait}")
                                    .group("condition")
                                    .build(),
                            List.of("warmth", "competence"),
                            FitOptions.defaults())),
    PLUGIN(
            Example.NAME,
            () -> Rep.create(Plugins.discover().with(new Rivalry()))
                    .fit(
                            study(),
                            Design.builder()
                                    .role("ally", List.of(Example.NAME, "C_A_warmth"))
                                    .role("rival", List.of("B_C_warmth", "D_A_warmth"))
                                    .build())),
    SEM(Example.FORMULA, () -> rep().sem(data("items.csv", "south", Example.FORMULA), latent().withGroup("site"))),
    SAM("self", () -> rep().sam(data("items.csv"), latent(), FitOptions.defaults())),
    SAM_TESTED(
            "self",
            () -> rep().sam(
                            data("items.csv"),
                            SemModel.of(
                                    "self =~ s1 + s2 + s3; p1 =~ a1 + a2 + a3; p2 =~ b1 + b2 + b3; p1 ~ self; p2 ~ p1"),
                            FitOptions.defaults())),
    INVARIANCE(
            Example.FORMULA,
            () -> rep().sem(
                            data("items.csv", "south", Example.FORMULA),
                            SemRequest.of(latent().withGroup("site")).withInvariance())),
    TWO_LEVELS(
            "trust",
            () -> rep().sem(
                            new Studies(1, 400).teams(),
                            SemModel.of("level: 1\ntrust =~ y1 + y2 + y3 + y4\nlevel: 2\nclimate =~ y1 + y2 + y3 + y4"),
                            FitOptions.defaults().withCluster("team"))),
    META_ANALYSIS(
            Example.FORMULA,
            () -> rep().metaAnalysis(
                            data("effects.csv", "friend", Example.FORMULA, "Study 35", Example.NAME),
                            MetaAnalysisRequest.ofVariances("z", "v", "study")
                                    .withModerator("informant")
                                    .withModerator("months")
                                    .withTransform(Transform.TANH)
                                    .withTrimFill(true)
                                    .withAggregate(true))),
    TSSEM(
            Example.NAME,
            () -> rep().tssem(data("correlations.csv", "liking", Example.NAME), TssemRequest.of("p1 ~ self; p2 ~ p1"))),
    PROFILE(
            Example.FORMULA,
            () -> rep().profile(
                            data("profiles.csv", "science", Example.FORMULA),
                            ProfileRequest.of("grade ~ verbal*track + maths*track + spatial*track", "track"))),
    POWER(
            "hearsay consensus",
            () -> rep().power(
                            Scenario.of(2).withEffect("hc", 0.4),
                            List.of(30, 120),
                            FitOptions.defaults().withDraws(50))),
    SOCIAL_ACCURACY(
            Example.FORMULA,
            () -> rep().socialAccuracy(
                            data("traits.csv", "written", Example.FORMULA),
                            SocialAccuracyRequest.of(Design.builder()
                                    .p1("A_C_{item}", "C_A_{item}")
                                    .p2("B_C_{item}", "D_A_{item}")
                                    .group("condition")
                                    .build()))),
    DESCRIPTION(Example.NAME, () -> rep().describe(study())),
    MODEL(Example.NAME, () -> rep().build(accuracy().build()));

    /** Markup in HTML, SVG, Markdown, LaTeX and R. */
    static final String NAME = "<b>a_b_ & 5% \"x\" *y* $z\\";

    /** A formula in a spreadsheet, and the end of a cell in Markdown. */
    static final String FORMULA = "=1+1|<i>&amp;";

    private static final Rep REP = Rep.create();
    private static final Map<Example, Result> RESULTS = new ConcurrentHashMap<>();

    /** Text from the user that the report has to show. */
    final String text;

    @SuppressWarnings("ImmutableEnumChecker") // the lambdas hold no state
    private final Supplier<Result> analysis;

    Example(String text, Supplier<Result> analysis) {
        this.text = text;
        this.analysis = analysis;
    }

    Result result() {
        return RESULTS.computeIfAbsent(this, example -> analysis.get());
    }

    Report report() {
        return Report.of(
                result(), ReportOptions.defaults().withFunnelDensity(true).withCommand("rep " + NAME + "\nstop()"));
    }

    static Rep rep() {
        return REP;
    }

    static Dataset study() {
        return data("study.csv", "A_C_warmth", NAME, "written", FORMULA);
    }

    static Design.Builder consensus() {
        return Design.builder().p1(NAME, "C_A_warmth").p2("B_C_warmth", "D_A_warmth");
    }

    static Design.Builder accuracy() {
        return consensus().self("C_C_warmth", "A_A_warmth");
    }

    private static SemModel latent() {
        return SemModel.of("self =~ s1 + s2 + s3 + s4; p1 =~ a1 + a2 + a3 + a4; p1 ~ self");
    }

    /** Reads a bundled file. Each pair of replacements is a whole cell and what takes its place. */
    static Dataset data(String file, String... replacements) {
        try {
            String content = Files.readString(Path.of("../examples/data", file));
            for (int i = 0; i < replacements.length; i += 2) {
                String cell = '"' + replacements[i + 1].replace("\"", "\"\"") + '"';
                content = content.replaceAll(
                        "(?m)(?<=^|,)\"?" + Pattern.quote(replacements[i]) + "\"?(?=,|$)",
                        Matcher.quoteReplacement(cell));
            }
            return REP.read(
                    new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), file, ReadOptions.defaults());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A family of which the report knows nothing. */
    private static final class Rivalry implements ModelSpec {
        @Override
        public String id() {
            return "rivalry";
        }

        @Override
        public String description() {
            return "agreement of allies and rivals";
        }

        @Override
        public List<Set<String>> roles() {
            return List.of(Set.of("ally", "rival"));
        }

        @Override
        public Model build(Design design) {
            return ExchangeableModel.of(design)
                    .role("ally", ExchangeableModel.Level.P1, "ally")
                    .role("rival", ExchangeableModel.Level.P2, "rival")
                    .within("ally", "rival", "common", "common ground")
                    .elevation("rival", "ally", "spite", "rival − ally")
                    .mainEffects("common")
                    .build();
        }
    }
}
