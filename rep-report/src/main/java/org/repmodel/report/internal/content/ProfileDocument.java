package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.profile.FTest;
import org.repmodel.api.profile.GroupProfile;
import org.repmodel.api.profile.ProfileAnalysis;
import org.repmodel.api.profile.Regression;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.shared.Names;
import org.repmodel.report.internal.document.Characters;
import org.repmodel.report.internal.document.Document;
import org.repmodel.report.internal.document.Numbers;
import org.repmodel.report.internal.document.Precision;
import org.repmodel.report.internal.document.Table;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Chart;
import org.repmodel.report.internal.drawing.Palette;
import org.repmodel.report.internal.drawing.Shape.Point;
import org.repmodel.report.internal.plot.Axis;
import org.repmodel.report.internal.plot.PanelPlot;

/** The report of a moderated profile analysis. It leads with the exact test. */
final class ProfileDocument implements Document {
    private final ProfileAnalysis analysis;
    private final double level;

    ProfileDocument(ProfileAnalysis analysis) {
        this.analysis = analysis;
        this.level = analysis.request().level();
    }

    private static Text test(FTest test) {
        return Phrases.statistics(
                Text.of("*F*({}, {}) = {}", test.df1(), test.df2(), Numbers.fixed(test.f(), 2)),
                Numbers.pClause(test.p()));
    }

    private static List<Text> cells(FTest test) {
        return List.of(Numbers.fixed(test.f(), 2), Text.of("{}, {}", test.df1(), test.df2()), Numbers.p(test.p()));
    }

    private Text groups() {
        return Text.series(analysis.groups().stream()
                .map(group -> Text.of("{} (*n* = {})", group.name(), Numbers.count(group.n())))
                .toList());
    }

    private Text patternNote() {
        return Text.of(
                "A pattern weight is {} times a slope’s distance from its group’s mean slope.",
                Names.number(analysis.request().k()));
    }

    @Override
    public String title() {
        return "Moderated profile analysis of " + analysis.outcome();
    }

    @Override
    public List<Text> overview() {
        return List.of(
                Text.of("Rows used: {}", Numbers.count(analysis.n())),
                Text.of(
                        "Groups of {}, the reference first: {}",
                        analysis.request().moderator(),
                        groups()),
                Text.of("Predictors: {}", Text.join(", ", analysis.predictors())));
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        Table.Builder tests =
                Table.titled("Do the groups’ patterns differ?").words("Test").numbers("*F*", "*df*", "*p*");
        tests.cells(Phrases.row("Exact test", cells(analysis.exactTest())));
        tests.note("The exact test compares free slopes with common slopes and a level × group term.");
        analysis.stage2()
                .ifPresent(stage -> tests.cells(Phrases.row("Stage 2 test", cells(stage.fTest())))
                        .note(
                                analysis.predictors().size() > 2
                                        ? "With more than two predictors the stage 2 test rejects too often; rely on the exact test."
                                        : ""));
        tests.note(
                        analysis.stage2().isPresent()
                                ? ""
                                : "Stage 2 was not run: it needs two groups, and a slope that differs between them at *p* < .05.")
                .addTo(tables);
        addGroups(tables);
        addPatterns(tables);
        Table.Builder anova =
                Table.titled("Analysis of variance").words("Source").numbers("*SS*", "Δ*R*²", "*F*", "*df*", "*p*");
        Precision precision = Precision.showing(
                2,
                analysis.anova().stream()
                                .mapToDouble(ProfileAnalysis.Share::sumOfSquares)
                                .max()
                                .orElse(1)
                        / 100);
        for (ProfileAnalysis.Share share : analysis.anova()) {
            String source = Characters.capitalised(
                    share.source().name().toLowerCase(Locale.ROOT).replace('_', ' '));
            anova.cells(Phrases.row(
                    source,
                    List.of(precision.format(share.sumOfSquares()), Numbers.bounded(share.r2(), 3)),
                    cells(share.test())));
        }
        anova.note(
                        "Each source is what it adds to those above it. Total *R*² = {}.",
                        Numbers.bounded(analysis.stage1().r2(), 3))
                .addTo(tables);
        addRegression("Stage 1: predictors, groups and their products", analysis.stage1(), tables);
        analysis.stage2()
                .ifPresent(stage -> addRegression("Stage 2: level and pattern scores", stage.regression(), tables));
        return tables;
    }

    private void addGroups(List<Table> tables) {
        Table.Builder table = Table.titled("Level and pattern effects in each group")
                .words("Group")
                .numbers("*n*", "*R*²");
        table.spanner("Level")
                .numbers("*b*", "*SE*", "*p*", "*R*²")
                .spanner("Pattern")
                .numbers("Δ*R*²", "*F*", "*df*", "*p*");
        Precision precision = Precision.of(
                2, analysis.groups().stream().map(GroupProfile::levelEffect).toList());
        for (GroupProfile group : analysis.groups()) {
            Estimate b = group.levelEffect();
            table.cells(Phrases.row(
                    group.name(),
                    List.of(Numbers.count(group.n()), Numbers.bounded(group.r2(), 3)),
                    List.of(
                            precision.format(b.estimate()),
                            precision.format(b.se()),
                            Numbers.p(b.p()),
                            Numbers.bounded(group.levelR2(), 3)),
                    List.of(Numbers.bounded(group.patternR2(), 3)),
                    cells(group.patternTest())));
        }
        table.note("The level’s *b* is the change in {} when every predictor rises by 1.", analysis.outcome())
                .note("The pattern’s test is of whether the slopes differ from one another.")
                .addTo(tables);
    }

    private List<GroupProfile.Weight> weights() {
        return analysis.groups().stream()
                .flatMap(group -> group.weights().stream())
                .toList();
    }

    private void addPatterns(List<Table> tables) {
        Table.Builder table = Table.titled("Slopes and patterns").words("Predictor");
        analysis.groups().forEach(group -> table.spanner(group.name()).numbers("*b*", "Pattern", Phrases.ci(level)));
        Precision slopes = Precision.of(
                2, weights().stream().map(GroupProfile.Weight::slope).toList());
        Precision patterns = Precision.of(
                2, weights().stream().map(GroupProfile.Weight::pattern).toList());
        for (int i = 0; i < analysis.predictors().size(); i++) {
            List<Text> row = Phrases.row(analysis.predictors().get(i));
            for (GroupProfile group : analysis.groups()) {
                GroupProfile.Weight weight = group.weights().get(i);
                row.addAll(List.of(
                        slopes.format(weight.slope().estimate()),
                        patterns.format(weight.pattern().estimate()),
                        patterns.interval(weight.pattern())));
            }
            table.cells(row);
        }
        table.note(patternNote()).note("Intervals are those of the pattern.").addTo(tables);
    }

    private void addRegression(String title, Regression regression, List<Table> tables) {
        Table.Builder table = Table.titled(title).words("Term").numbers("*b*", "*SE*", Phrases.ci(level), "*t*", "*p*");
        Precision precision = Precision.of(
                3,
                regression.coefficients().stream()
                        .map(Regression.Term::estimate)
                        .toList());
        for (Regression.Term term : regression.coefficients()) {
            List<Text> cells = Phrases.row(term.name(), Phrases.cells(term.estimate(), precision));
            cells.add(cells.size() - 1, Numbers.fixed(term.estimate().z(), 2));
            table.cells(cells);
        }
        table.note(
                        "Least squares; *R*² = {}, with {} residual degrees of freedom.",
                        Numbers.bounded(regression.r2(), 3),
                        Numbers.count(regression.residualDf()))
                .addTo(tables);
    }

    @Override
    public List<Text> findings() {
        FTest exact = analysis.exactTest();
        List<Text> sentences = new ArrayList<>(List.of(
                Text.of(
                        "A moderated profile analysis regressed {} on {} by least squares, in {} groups of {}: {}.",
                        analysis.outcome(),
                        Text.series(analysis.predictors()),
                        analysis.groups().size(),
                        analysis.request().moderator(),
                        groups()),
                Double.isNaN(exact.p())
                        ? Text.of("The groups’ patterns could not be compared.")
                        : Text.of(
                                "By the exact test, the groups’ patterns {} significantly, {}.",
                                Verdict.rejects(exact.p(), level) ? "differed" : "did not differ",
                                test(exact))));
        if (analysis.groups().size() <= AnalysisFindings.MOST_GROUPS_TOLD) {
            for (GroupProfile group : analysis.groups()) {
                sentences.add(Text.of(
                        "In {}, the level of the predictors explained {} of the variance, and their pattern a further {}, {}.",
                        Phrases.group(group.name()),
                        Numbers.percent(group.levelR2(), 1),
                        Numbers.percent(group.patternR2(), 1),
                        test(group.patternTest())));
            }
        }
        return List.of(Text.join(" ", sentences));
    }

    @Override
    public List<Chart> charts() {
        List<GroupProfile> groups = analysis.groups();
        DoubleStream heights = weights().stream()
                .map(GroupProfile.Weight::pattern)
                .flatMapToDouble(value -> DoubleStream.of(value.estimate(), value.lower(), value.upper()));
        PanelPlot plot = new PanelPlot(
                Axis.categories(Text.of("Predictor"), analysis.predictors()),
                Axis.covering(Text.of("Pattern weight"), heights, false));
        plot.categorical().panel("", panel -> {
            panel.drawing().line(panel.left(), panel.y(0), panel.right(), panel.y(0), Palette.RULE, 1);
            for (int g = 0; g < groups.size(); g++) {
                // Groups stand a little apart, so that their intervals do not hide each other.
                double shift = Math.min(0.02 * analysis.predictors().size(), 0.6 / groups.size())
                        * (g - (groups.size() - 1) / 2.0);
                List<Point> points = new ArrayList<>();
                for (GroupProfile.Weight weight : groups.get(g).weights()) {
                    double x = points.size() + shift;
                    panel.drawing()
                            .line(
                                    panel.x(x),
                                    panel.y(weight.pattern().lower()),
                                    panel.x(x),
                                    panel.y(weight.pattern().upper()),
                                    Palette.series(g),
                                    1.2);
                    points.add(new Point(x, weight.pattern().estimate()));
                }
                panel.series(points, g, true);
            }
        });
        IntStream.range(0, groups.size()).forEach(g -> plot.key(groups.get(g).name(), g, true));
        return List.of(new Chart(
                "pattern",
                "Each group’s pattern of predictors",
                Text.join(" ", List.of(patternNote(), Phrases.barsNote(level))),
                "A line for each group over the predictors. The table of slopes and patterns has the values.",
                plot.draw()));
    }
}
