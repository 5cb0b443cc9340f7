package org.repmodel.report.internal.content;

import java.util.List;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.report.Numbers;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.api.shared.Names;

/** The stages of structural-after-measurement estimation. */
final class SamTables {
    private SamTables() {}

    static Text settings(SamOptions options) {
        String approach =
                switch (options.approach()) {
                    case LOCAL -> "local";
                    case GLOBAL -> "global";
                    case FSR -> "factor-score regression";
                };
        if (options.approach() == SamOptions.Approach.GLOBAL) {
            return Text.plain(approach);
        }
        String alpha = options.alphaCorrection() == 0
                ? ""
                : ", small-sample correction α = " + Names.number(options.alphaCorrection());
        return Text.of("{}, {} mapping{}", approach, options.mapping().name(), alpha);
    }

    static void addFit(SamStages stages, List<Table> tables) {
        Table.Builder table = FitTables.start("Fit of each stage").section("Measurement blocks");
        for (SamStages.Block block : stages.blocks()) {
            FitTables.addRows(
                    table, String.join(", ", block.latents()), block.fit().measures());
        }
        FitTables.addRows(
                table.section("Structural step"),
                "Structural model",
                stages.structural().measures());
        table.note("Each block is fitted alone. The structural step takes the measurement step as known.")
                .addTo(tables);
    }

    static void addFactors(SamStages stages, List<Table> tables) {
        for (SamStages.Factors factors : stages.groups()) {
            String suffix = factors.group().map(group -> ": " + group).orElse("");
            Table.Builder reliability = Table.titled("Reliability of the factor scores" + suffix)
                    .words("Factor")
                    .numbers("Reliability");
            List<String> names = factors.moments().variables();
            for (int i = 0; i < factors.reliability().size(); i++) {
                reliability.row(
                        names.get(i), Numbers.bounded(factors.reliability().get(i), 3));
            }
            reliability
                    .note("The share of the scores’ variance that is not error.")
                    .addTo(tables);
            ParameterTables.matrix(
                            "Factor covariances" + suffix,
                            "Factor",
                            factors.moments().covariances())
                    .note(
                            "Those of the factor scores, less *k* = {} times those of their errors.",
                            Numbers.fixed(factors.correction(), 3))
                    .addTo(tables);
            ParameterTables.matrix("Loadings Λ" + suffix, "Item", factors.lambda())
                    .minor(true)
                    .addTo(tables);
            ParameterTables.matrix("Residual covariances Θ" + suffix, "Item", factors.theta())
                    .minor(true)
                    .addTo(tables);
            ParameterTables.matrix("Mapping M from items to factors" + suffix, "Factor", factors.mapping())
                    .minor(true)
                    .addTo(tables);
        }
    }
}
