package org.repmodel.report.internal.rscript;

import java.util.Optional;
import org.repmodel.api.InputException;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.Result;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.result.TraitAnalysis;

/** An R script that repeats an analysis in lavaan, from the file to the estimates. */
public final class RScript {
    private static final String CONFIRM = """

            # Stops the script before it can show numbers that are not those of the analysis.
            confirm <- function(what, here, there, tolerance) {
              if (length(here) != length(there) || !isTRUE(all(abs(here - there) <= tolerance * pmax(1, abs(there))))) {
                stop("R did not repeat the analysis. Its ", what, ": ", toString(here), ". RepModel's: ", toString(there),
                     ". The data have changed, R read them differently, or lavaan found another solution.", call. = FALSE)
              }
            }
            """;

    private RScript() {}

    /**
     * Returns the script.
     *
     * @throws InputException if lavaan cannot do this analysis
     */
    public static String render(Result result, Optional<String> command) {
        String analysis = analysis(result);
        return Literals.comment("Repeats in lavaan an analysis by RepModel "
                        + result.provenance().version() + ".")
                + command.map(Literals::comment).orElse("")
                + "\nlibrary(lavaan)\n\n"
                + Reading.code(result.provenance().source())
                + CONFIRM + "\n"
                + analysis;
    }

    private static String analysis(Result result) {
        if (result instanceof Analysis analysis) {
            return Fitting.code(analysis);
        }
        if (result instanceof SemAnalysis sem) {
            return Fitting.code(sem);
        }
        if (result instanceof TraitAnalysis traits) {
            StringBuilder out = new StringBuilder("fits <- list()\n");
            for (TraitAnalysis.Trait trait : traits.traits()) {
                out.append("\ntrait <- " + Literals.string(trait.name()) + "\ncat(\"\\n\\nTrait:\", trait, \"\\n\")\n");
                out.append(Fitting.code(trait.analysis())).append("fits[[trait]] <- fit\n");
            }
            return out.toString();
        }
        throw new InputException(
                "There is an R script only for the results of fit, sem and sam. Choose another format.");
    }
}
