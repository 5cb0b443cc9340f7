package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.Sample;
import org.repmodel.report.internal.document.Numbers;
import org.repmodel.report.internal.document.Text;

/** Wording that several kinds of result share. */
final class Phrases {
    static final Text HELD_EQUAL = Text.styled("a", Text.Style.MARK);

    private Phrases() {}

    static String ci(double level) {
        return Numbers.level(level) + " CI";
    }

    /** Returns "χ²(2) = 3.10, p = .212". */
    static Text test(ChiSquareTest test) {
        Text statistic =
                Text.of("{}χ²({}) = {}", test.scaled() ? "scaled " : "", test.df(), Numbers.fixed(test.chisq(), 2));
        return Text.join(", ", List.of(statistic, Numbers.pClause(test.p())));
    }

    /** Returns the cells χ², df and p. */
    static List<Text> cells(ChiSquareTest test) {
        return List.of(Numbers.fixed(test.chisq(), 2), Numbers.count(test.df()), Numbers.p(test.p()));
    }

    /** Returns a row of one label and any number of runs of cells. */
    @SafeVarargs
    static List<Text> row(Object label, List<Text>... runs) {
        List<Text> cells = new ArrayList<>();
        cells.add(Text.from(label));
        for (List<Text> run : runs) {
            cells.addAll(run);
        }
        return cells;
    }

    /** Returns the overview's lines on the rows, the groups in their order, and the estimator. */
    static List<Text> sampleAndMethod(Fit fit) {
        Sample sample = fit.sample();
        List<Text> lines = new ArrayList<>();
        Text rows = Text.of("Rows used: {} of {}", Numbers.count(sample.n()), Numbers.count(sample.rowsRead()));
        lines.add(
                sample.incomplete() == 0
                        ? rows
                        : Text.of("{} ({} with missing values)", rows, Numbers.count(sample.incomplete())));
        if (!sample.groups().isEmpty()) {
            String column = sample.groupColumn().map(name -> " of " + name).orElse("");
            lines.add(Text.of("Groups{}, in order: {}", column, Text.join(", ", groupSizes(sample))));
        }
        lines.add(Text.of("Method: {}", method(fit.estimation())));
        return lines;
    }

    static List<Text> groupSizes(Sample sample) {
        return sample.groups().stream()
                .map(group -> Text.of("{} (*n* = {})", group.name(), Numbers.count(group.n())))
                .toList();
    }

    /** Returns the estimator and, if they are not the usual ones, the standard errors. */
    static Text method(Estimation estimation) {
        Text errors =
                switch (estimation.standardErrors()) {
                    case STANDARD -> Text.EMPTY;
                    case ROBUST -> Text.of("with robust (sandwich) standard errors");
                    case TWOSTEP -> Text.of("with two-step standard errors");
                    case NONE -> Text.of("without standard errors");
                    case BOOTSTRAP ->
                        Text.of(
                                "with bootstrap standard errors and percentile intervals ({}{})",
                                Numbers.count(estimation.draws(), "draw"),
                                estimation.failedDraws() == 0
                                        ? Text.EMPTY
                                        : Text.of(", of which {} failed", Numbers.count(estimation.failedDraws())));
                };
        return Text.join(", ", List.of(estimation.description(), errors));
    }

    /** Returns the note of a table of estimates. */
    static Text methodNote(Fit fit) {
        return Text.of("*N* = {}. Estimated by {}.", Numbers.count(fit.sample().n()), method(fit.estimation()));
    }

    static Text fisherNote(Estimation estimation) {
        StandardErrors kind = estimation.standardErrors();
        boolean applies = estimation.fisherZ() && kind != StandardErrors.BOOTSTRAP && kind != StandardErrors.NONE;
        return applies ? Text.of("Intervals and tests of correlations use Fisher’s *z*.") : Text.EMPTY;
    }
}
