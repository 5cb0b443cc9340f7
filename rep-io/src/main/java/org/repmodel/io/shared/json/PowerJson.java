package org.repmodel.io.shared.json;

import org.repmodel.api.report.JsonOut;
import org.repmodel.api.result.PowerAnalysis;

/** Writes a power analysis. */
final class PowerJson {
    private PowerJson() {}

    static void write(JsonOut out, PowerAnalysis analysis) {
        ModelJson.write(out, analysis.model());
        out.integer("draws", analysis.draws()).number("level", analysis.level());
        out.number("missing_rate", analysis.missingRate());
        out.objects(
                "power",
                analysis.power(),
                row -> out.text("name", row.name())
                        .text("group", row.group())
                        .integer("n", row.n())
                        .number("population", row.population())
                        .number("power", row.power())
                        .number("mc_se", row.mcSe())
                        .number("coverage", row.coverage())
                        .number("bias", row.bias())
                        .integer("failed", row.failed()));
        out.number("target_power", analysis.targetPower().orElse(Double.NaN));
        out.objects("required_n", analysis.requiredSizes(), size -> {
            out.text("name", size.name()).text("group", size.group());
            size.n().ifPresentOrElse(n -> out.integer("n", n), () -> out.nothing("n"));
        });
    }
}
