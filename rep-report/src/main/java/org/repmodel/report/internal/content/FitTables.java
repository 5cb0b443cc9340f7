package org.repmodel.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.api.result.AdjustedFit;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.ChiSquareTest;
import org.repmodel.api.result.FitMeasures;

/** The tables of fit measures. */
final class FitTables {
    private FitTables() {}

    static Table.Builder start(String title) {
        return Table.titled(title).words("Test").numbers("χ²", "*df*", "*p*", "CFI", "TLI", "RMSEA", "90% CI", "SRMR");
    }

    /** Returns the adjusted fit if it has degrees of freedom, and so says something. */
    static Optional<AdjustedFit> adjusted(Analysis analysis) {
        return analysis.adjustedFit().filter(fit -> fit.test().df() > 0);
    }

    static void addRows(Table.Builder table, Analysis analysis) {
        adjusted(analysis)
                .ifPresent(fit -> table.cells(Phrases.row(
                        "Adjusted fit",
                        Phrases.cells(fit.test()),
                        List.of(index(fit.cfi()), Text.EMPTY, index(fit.rmsea())))));
        analysis.comparison().ifPresent(test -> addTest(table, "Equality constraints", test));
        FitMeasures measures = analysis.fit().measures();
        if (testsOnlyExchangeability(analysis)) {
            addRows(table, "Exchangeability", measures);
            return;
        }
        Optional<ChiSquareTest> exchangeability = analysis.exchangeability().filter(test -> test.df() > 0);
        exchangeability.ifPresent(test -> addTest(table, "Exchangeability", test));
        addRows(table, adjusted(analysis).isPresent() ? "Unadjusted fit" : "Model", measures);
    }

    /** Returns whether the model is the saturated exchangeable one, so that the two tests are the same. */
    private static boolean testsOnlyExchangeability(Analysis analysis) {
        int df = analysis.fit().measures().df();
        return df > 0
                && analysis.exchangeability().filter(test -> test.df() == df).isPresent();
    }

    private static void addTest(Table.Builder table, String name, ChiSquareTest test) {
        table.cells(Phrases.row(test.scaled() ? name + " (scaled)" : name, Phrases.cells(test)));
    }

    static void addRows(Table.Builder table, String name, FitMeasures fit) {
        if (fit.df() == 0) {
            // The indices of a saturated model are perfect whatever the data.
            table.row(name + " (saturated)", Numbers.fixed(fit.chisq(), 2), Numbers.count(0));
            return;
        }
        table.row(
                name,
                Numbers.fixed(fit.chisq(), 2),
                Numbers.count(fit.df()),
                Numbers.p(fit.p()),
                index(fit.cfi()),
                Numbers.fixed(fit.tli(), 3),
                index(fit.rmsea()),
                Double.isNaN(fit.rmseaLower() + fit.rmseaUpper()) ? Numbers.UNDEFINED : rmseaInterval(fit),
                index(fit.srmr()));
        if (!Double.isNaN(fit.chisqScaled())) {
            addTest(table, name, new ChiSquareTest(fit.chisqScaled(), fit.df(), fit.pScaled(), true));
        }
    }

    static Text rmseaInterval(FitMeasures fit) {
        return Text.of("[{}, {}]", index(fit.rmseaLower()), index(fit.rmseaUpper()));
    }

    /** Adds the table of one model's fit. */
    static void add(String title, FitMeasures fit, List<Table> tables) {
        Table.Builder table = start(title);
        addRows(table, "Model", fit);
        table.note(likelihoodNote(fit)).addTo(tables);
    }

    static Text index(double value) {
        return Numbers.bounded(value, 3);
    }

    /** Explains the rows of a reputation model. */
    static Text note(Analysis analysis) {
        List<String> sentences = new ArrayList<>();
        if (adjusted(analysis).isPresent()) {
            sentences.add("Adjusted fit leaves out the misfit that is due to the arbitrary order of the triads"
                    + " (Olsen & Kenny, 2006).");
        } else if (testsOnlyExchangeability(analysis)) {
            sentences.add("The model is saturated for exchangeable triads, so its χ² tests only exchangeability.");
        }
        if (analysis.comparison().isPresent()) {
            sentences.add("The constraints are tested by likelihood ratio against the model with free groups.");
        }
        return Text.join(" ", sentences);
    }

    static Text likelihoodNote(FitMeasures fit) {
        Text parameters = Numbers.count(fit.npar(), "free parameter");
        if (Double.isNaN(fit.loglik())) {
            return parameters.plus(".");
        }
        return Text.of(
                "{}; log-likelihood = {}, AIC = {}, BIC = {}.",
                parameters,
                Numbers.fixed(fit.loglik(), 2),
                Numbers.fixed(fit.aic(), 2),
                Numbers.fixed(fit.bic(), 2));
    }
}
