package org.repmodel.report.internal.rscript;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.SemModel;
import org.repmodel.common.shared.text.Literals;
import org.repmodel.common.shared.text.Snippets;

/** What a script says or does where lavaan 0.7.2 cannot repeat a fit of ordered items as it stands. */
final class OrderedCaveats {
    private static final String MEDIATOR = """
# Where an ordered variable predicts another, lavaan 0.7.2 needs numerical derivatives to reach the minimum under delta.
# Its standard errors and scaled test may still differ a little. Under theta they agree.
""";

    private static final String CLUSTERS_WITH_GAPS = """
if (anyNA(data)) {
  message("With clusters and pairwise deletion, lavaan 0.7.2's robust standard errors are too small, and its scaled test is off.\\n",
          "RepModel's agree with the jackknife's. The estimates are the same.")
}
""";

    private static final String NEVER_OBSERVED = """
stop("lavaan cannot fit ordered items if no row has both of two variables. RepModel leaves that correlation out.", call. = FALSE)
""";

    private static final String COMPLETE_ROWS = """
# lavaan would count a category that only the incomplete rows have, and then find it empty.
data <- na.omit(data)
""";

    private OrderedCaveats() {}

    /** Under delta, lavaan's derivatives are off where an ordered variable predicts another. */
    static boolean hasMediator(ParameterTable table) {
        return table.parameterization() == SemModel.Parameterization.DELTA
                && table.rows().stream()
                        .anyMatch(row -> row.operator() == Operator.REGRESSION
                                && table.ordered().contains(row.rhs()));
    }

    /** Returns the code that goes before the fit. */
    static String notes(Fit fit, DataFrame data) {
        if (fit.table().ordered().isEmpty()) {
            return "";
        }
        boolean apart =
                fit.warnings().stream().anyMatch(warning -> warning.code().equals("pair-never-observed"));
        return (hasMediator(fit.table()) ? MEDIATOR : "")
                + (!isPairwise(fit) && fit.sample().n() < fit.sample().rowsRead() ? COMPLETE_ROWS : "")
                + (isPairwise(fit) && data.cluster().isPresent() ? CLUSTERS_WITH_GAPS : "")
                + (apart ? NEVER_OBSERVED : "");
    }

    private static boolean isPairwise(Fit fit) {
        return "pairwise".equals(fit.lavaanArguments().get("missing"));
    }

    /** Returns code for the case that a column lacks a category, or nothing unless columns share their thresholds. */
    static String sharedThresholds(Fit fit, LavaanNames names, DataFrame data) {
        Map<String, List<String>> byLabel = new LinkedHashMap<>();
        for (Parameter row : fit.table().rows()) {
            if (row.operator() == Operator.THRESHOLD
                    && row.group() == 0
                    && row.rhs().equals("t1")) {
                byLabel.computeIfAbsent(row.label(), any -> new ArrayList<>()).add(names.of(row.lhs()));
            }
        }
        List<String> sharing = byLabel.values().stream()
                .filter(columns -> columns.size() > 1)
                .map(Literals::strings)
                .toList();
        if (sharing.isEmpty()) {
            return "";
        }
        String groups =
                data.group().map(name -> "split(used, used$" + name + ")").orElse("list(used)");
        return "sharing <- list(" + String.join(", ", sharing) + ")\n"
                + "used <- " + (isPairwise(fit) ? "data" : "na.omit(data)") + "\n"
                + "by_group <- " + groups + "\n"
                + Snippets.of("thresholds");
    }
}
