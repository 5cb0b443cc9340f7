package org.repmodel.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Grouping;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.report.Document;
import org.repmodel.api.report.Text;
import org.repmodel.api.result.Effect;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.TraitAnalysis;
import org.repmodel.common.shared.Presentation;

/** Over generated analyses, reads the findings as a reader would, and holds each claim to the numbers beside it and in the tables. */
class ClaimsTest {
    private static final String NUMBER = "-?\\d*\\.\\d+";
    private static final String P = "p (?<p>[=<>] \\.\\d+)";
    private static final Pattern ESTIMATE = Pattern.compile(
            "= (?<est>%1$s), [\\d.]+%% CI (?<ci>\\[(?<lower>%1$s), (?<upper>%1$s)])(?:, t\\(\\S+\\) = (?<t>%1$s))?, (?<adjusted>adjusted )?%2$s"
                    .formatted(NUMBER, P));
    private static final Pattern TEST = Pattern.compile(
            "(?:χ²|Q|F)\\((?<df>\\d+)(?:, (?<below>[\\d.]+))?\\) = (?<value>%s), %s".formatted(NUMBER, P));
    private static final Pattern TRAIT =
            Pattern.compile("(?<trait>trait_\\d) \\([rβ] = (?<est>%s)\\)".formatted(NUMBER));
    private static final Pattern VERDICT = Pattern.compile(
            "(?<no>not significant|did not (?:differ|fit))|(?<up>positive and significant|higher)|(?<down>negative and significant|lower)"
                    + "|(?<yes>was significant|differed significantly|groups differed|fitted significantly|were heterogeneous)|(?<none>was estimated|fit was|imputed|explained)");

    private static Document document(Result result) {
        return Presentation.document(result, ReportOptions.defaults().withAllParameters(true));
    }

    private static FitOptions options(Studies studies) {
        FitOptions options = FitOptions.defaults().withLevel(studies.oneOf(0.95, 0.95, 0.9, 0.99));
        return studies.oneOf(
                options,
                options.withStandardErrors(StandardErrors.ROBUST),
                options.withStandardErrors(StandardErrors.JACKKNIFE),
                options.withStandardErrors(StandardErrors.BOOTSTRAP).withDraws(200),
                options.withCluster("class"));
    }

    private static Design design(Studies studies, String trait, int groups) {
        Design.Builder design = Studies.consensus(trait);
        switch (studies.oneOf(0, 1, 2)) {
            case 1 -> design.self("self1" + trait, "self2" + trait);
            case 2 -> design.moderator("empathy");
            default -> {}
        }
        Grouping free = Grouping.by("group");
        return (groups == 1
                        ? design
                        : design.grouping(studies.oneOf(
                                free, free, free.withEqualParameters("main"), free.withEqualParameters("all"))))
                .build();
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofReputationModels(int seed) {
        for (int groups = 1; groups <= 3; groups++) {
            Studies studies = new Studies(10L * seed + groups, 40 * groups);
            FitOptions options = options(studies);
            Dataset data = studies.ratings(List.of(""), groups, seed % 2 == 0);
            assertClaimsHold(Example.rep().fit(data, design(studies, "", groups), options), options.level());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofGeneralModels(int seed) {
        Studies studies = new Studies(seed, 200);
        List<String> factors = List.of("warmth", "trust", "liking");
        SemModel model = SemModel.of(studies.oneOf(
                Studies.chain(factors),
                Studies.measurement(factors),
                Studies.measurement(factors) + "trust ~ a*warmth; liking ~ b*trust; carried := a*b"));
        Dataset data = studies.items(factors, 2);
        assertClaimsHold(Example.rep().sem(data, seed % 3 == 0 ? model.withGroup("group") : model), 0.95);
        assertClaimsHold(Example.rep().sam(data, model, FitOptions.defaults()), 0.95);
        if (seed % 3 == 1) {
            assertClaimsHold(
                    Example.rep()
                            .sem(
                                    data,
                                    SemRequest.of(SemModel.of(Studies.chain(factors))
                                                    .withGroup("group"))
                                            .withInvariance()),
                    0.95);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void ofTwoLevels(int seed) {
        Studies studies = new Studies(seed, 200);
        SemModel model = SemModel.of("level: 1\nf =~ y1 + y2 + y3\ny4 ~ f\nlevel: 2\ng =~ y1 + y2 + y3\ny4 ~ g");
        FitOptions options = FitOptions.defaults().withCluster("team");

        assertClaimsHold(
                Example.rep().sem(studies.teams(), model, seed == 1 ? options.withEstimator("mlr") : options), 0.95);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NO_ERRORS", "TRAITS", "POWER", "DESCRIPTION", "MODEL"})
    void ofEveryOtherKind(Example example) {
        assertClaimsHold(example.result(), 0.95);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofMetaAnalyses(int seed) {
        Studies studies = new Studies(seed, 45);
        MetaAnalysisRequest request = MetaAnalysisRequest.ofVariances("y", "v", "study")
                .withModerator("age")
                .withModerator("kind")
                .withLevel(studies.oneOf(0.95, 0.9))
                .withEstimator(studies.oneOf(MetaAnalysisRequest.Likelihood.values()))
                .withStandardErrors(studies.oneOf(StandardErrors.STANDARD, StandardErrors.JACKKNIFE));
        assertClaimsHold(Example.rep().metaAnalysis(studies.effects(), request), request.level());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofSeveralTraits(int seed) {
        int groups = 1 + seed % 2;
        Studies studies = new Studies(seed, 50 * groups);
        List<String> traits = List.of("trait_1", "trait_2", "trait_3");
        TraitAnalysis result = Example.rep()
                .fitTraits(
                        studies.ratings(traits, groups, false),
                        design(studies, "{trait}", groups),
                        traits,
                        FitOptions.defaults());
        assertClaimsHold(result, 0.95);
        int claims = 0;
        for (String sentence : sentences(result)) {
            Matcher told = TRAIT.matcher(sentence);
            while (told.find()) {
                claims++;
                assertTraitClaimHolds(result, sentence, told);
            }
        }
        assertThat(claims).isGreaterThanOrEqualTo(traits.size());
    }

    private static void assertTraitClaimHolds(TraitAnalysis result, String sentence, Matcher told) {
        TraitAnalysis.Trait trait = result.traits().stream()
                .filter(own -> own.name().equals(told.group("trait")))
                .findFirst()
                .orElseThrow();
        List<Effect> effects = trait.analysis().mainEffects();
        boolean ownFinding = sentence.startsWith("In the group");
        int meant = IntStream.range(0, effects.size())
                .filter(i -> sentence.toLowerCase(Locale.ROOT)
                                .contains(effects.get(i).spec().title())
                        && (!ownFinding
                                || sentence.contains(effects.get(i).group().orElseThrow())))
                .findFirst()
                .orElseThrow();
        Effect effect = effects.get(meant);
        assertThat(Double.parseDouble(told.group("est")))
                .as(sentence)
                .isCloseTo(effect.standardized().estimate(), within(0.0051));
        assertVerdict(
                sentence,
                told.start(),
                trait.adjustedP().get(meant) < 0.05,
                effect.standardized().estimate());
        assertThat(sentence.contains("held equal")).as(sentence).isEqualTo(effect.heldEqual());
    }

    private static List<String> sentences(Result result) {
        return document(result).findings().stream()
                .flatMap(paragraph -> Stream.of(paragraph.toString().split("(?<=\\.) (?=\\p{Lu})", -1)))
                .toList();
    }

    private static void assertClaimsHold(Result result, double level) {
        List<String> rows = document(result).tables().stream()
                .flatMap(table -> Stream.concat(
                        table.rows().stream().map(row -> " " + Text.join(" ", row.cells()) + " "),
                        Stream.of(" " + table.note())))
                .map(row -> row.replace("ᵃ", ""))
                .toList();
        int claims = 0;
        for (String sentence : sentences(result)) {
            for (Matcher estimate = ESTIMATE.matcher(sentence); estimate.find(); claims++) {
                assertEstimateHolds(sentence, estimate, level, rows);
            }
            for (Matcher test = TEST.matcher(sentence); test.find(); claims++) {
                assertTestHolds(sentence, test, level, rows);
            }
        }
        assertThat(claims > 0 || TRAIT.matcher(sentences(result).toString()).find())
                .isTrue();
    }

    /** Returns p, or what it is below. A printed p is rounded so as to stay on its side of .05 only. */
    private static double p(Matcher claim) {
        double printed = Double.parseDouble(claim.group("p").substring(2));
        return claim.group("p").startsWith("<") ? printed / 2 : printed;
    }

    private static void assertEstimateHolds(String sentence, Matcher claim, double level, List<String> rows) {
        double estimate = Double.parseDouble(claim.group("est"));
        double lower = Double.parseDouble(claim.group("lower"));
        double upper = Double.parseDouble(claim.group("upper"));
        assertThat(estimate).as(sentence).isBetween(lower, upper);
        double alpha = 1 - level;
        if (Math.abs(p(claim) - alpha) > 5e-4) {
            assertVerdict(sentence, claim.start(), p(claim) < alpha, estimate);
            assertThat(p(claim) < alpha ? lower >= 0 || upper <= 0 : lower <= 0 && upper >= 0)
                    .as("interval and p in: %s", sentence)
                    .isTrue();
        }
        // A sentence may have fewer decimals than a table, whose columns share theirs.
        assertThat(rows)
                .as("a table's row for: %s", sentence)
                .anyMatch(row -> has(row, claim.group("est"))
                        && has(row, claim.group("lower"))
                        && has(row, claim.group("upper"))
                        && (row.contains(claim.group("p").substring(2)) || sentence.contains("standardized, it")));
    }

    private static boolean has(String row, String number) {
        double half = 0.5501 * Math.pow(10, number.indexOf('.') + 1 - number.length());
        return Pattern.compile(NUMBER)
                .matcher(row)
                .results()
                .anyMatch(cell -> Math.abs(Double.parseDouble(cell.group()) - Double.parseDouble(number)) <= half);
    }

    private static void assertTestHolds(String sentence, Matcher claim, double level, List<String> rows) {
        double df = Double.parseDouble(claim.group("df"));
        RealDistribution distribution = claim.group("below") == null
                ? new ChiSquaredDistribution(df)
                : new FDistribution(df, Double.parseDouble(claim.group("below")));
        double value = Double.parseDouble(claim.group("value"));
        assertThat(p(claim))
                .as(sentence)
                .isBetween(
                        1 - distribution.cumulativeProbability(value + 0.005) - 0.002,
                        1 - distribution.cumulativeProbability(value - 0.005) + 0.002);
        if (Math.abs(p(claim) - (1 - level)) > 5e-4) {
            assertVerdict(sentence, claim.start(), p(claim) < 1 - level, Double.NaN);
        }
        assertThat(rows)
                .as("a table's row for: %s", sentence)
                .anyMatch(row -> row.contains(" " + claim.group("value"))
                        && row.contains(claim.group("p").substring(2)));
    }

    /** Holds the last verdict before a place in a sentence to the test and the sign at that place. */
    private static void assertVerdict(String sentence, int place, boolean significant, double estimate) {
        Matcher verdict = VERDICT.matcher(sentence.substring(0, place));
        String said = "";
        while (verdict.find()) {
            said = Stream.of("no", "up", "down", "yes", "none")
                    .filter(kind -> verdict.group(kind) != null)
                    .findFirst()
                    .orElseThrow();
        }
        List<String> allowed = !significant
                ? List.of("no", "none")
                : Double.isNaN(estimate) ? List.of("yes", "none") : List.of(estimate > 0 ? "up" : "down", "none");
        assertThat(said)
                .as("the verdict before column %d of: %s", place, sentence)
                .isIn(allowed);
    }
}
