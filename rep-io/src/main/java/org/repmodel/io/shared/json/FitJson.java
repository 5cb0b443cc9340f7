package org.repmodel.io.shared.json;

import java.util.List;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.estimation.SamStages;
import org.repmodel.api.report.JsonOut;
import org.repmodel.api.result.Estimate;
import org.repmodel.api.result.Estimation;
import org.repmodel.api.result.FitMeasures;
import org.repmodel.api.result.ParameterEstimate;
import org.repmodel.api.result.Residuals;
import org.repmodel.api.result.Sample;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.shared.Words;

/** Writes the parts of a fit, and the general models that consist of little else. */
final class FitJson {
    private FitJson() {}

    static void write(JsonOut out, SemAnalysis analysis) {
        Fit fit = analysis.fit();
        out.object(
                "model",
                () -> out.text("id", fit.stages().isPresent() ? "sam" : "sem").text("syntax", analysis.syntax()));
        summary(out, fit);
        parameters(out, fit);
        out.objects(
                "r2",
                fit.rSquared(),
                share -> out.text("name", share.variable())
                        .text("group", share.group())
                        .number("r2", share.value()));
        out.objects(
                "residuals",
                Residuals.of(fit),
                residuals -> out.text("group", residuals.group())
                        .matrix("covariances", residuals.covariances())
                        .matrix("standardized", residuals.standardized())
                        .numbers("means", residuals.means()));
        out.objects(
                "modification_indices",
                fit.modificationIndices(),
                index -> out.text("lhs", index.lhs())
                        .text("op", index.operator().symbol())
                        .text("rhs", index.rhs())
                        .text("group", index.group())
                        .number("mi", index.index())
                        .number("epc", index.expectedChange()));
        out.object("sam", fit.stages(), stages -> stages(out, stages));
    }

    /** Writes the sample, the method and the fit measures. */
    static void summary(JsonOut out, Fit fit) {
        Sample sample = fit.sample();
        out.flag("converged", true).integer("n", sample.n());
        out.integer("n_read", sample.rowsRead()).integer("n_incomplete", sample.incomplete());
        out.texts("groups", fit.table().groups());
        out.objects(
                "group_sizes",
                sample.groups(),
                group -> out.text("group", group.name()).integer("n", group.n()));
        Estimation estimation = fit.estimation();
        out.object(
                "estimation",
                () -> out.text("estimator", estimation.estimator())
                        .text("se", Words.of(estimation.standardErrors()))
                        .number("level", estimation.level())
                        .flag("fisher_z", estimation.fisherZ())
                        .integer("draws", estimation.draws())
                        .integer("failed_draws", estimation.failedDraws()));
        measures(out, fit.measures());
    }

    static void measures(JsonOut out, FitMeasures fit) {
        out.object(
                "fit",
                () -> out.integer("npar", fit.npar())
                        .number("loglik", fit.loglik())
                        .number("chisq", fit.chisq())
                        .integer("df", fit.df())
                        .number("p", fit.p())
                        .number("cfi", fit.cfi())
                        .number("tli", fit.tli())
                        .number("rmsea", fit.rmsea())
                        .interval("rmsea_ci", fit.rmseaLower(), fit.rmseaUpper())
                        .number("srmr", fit.srmr())
                        .number("aic", fit.aic())
                        .number("bic", fit.bic())
                        .number("chisq_scaled", fit.chisqScaled())
                        .number("p_scaled", fit.pScaled()));
    }

    static void parameters(JsonOut out, Fit fit) {
        parameters(out, fit.parameters());
    }

    static void parameters(JsonOut out, List<ParameterEstimate> parameters) {
        out.objects("parameters", parameters, row -> {
            out.text("lhs", row.lhs()).text("op", row.operator().symbol()).text("rhs", row.rhs());
            out.text("group", row.group()).text("label", row.label()).flag("free", row.free());
            estimates(out, row.raw(), row.standardized());
        });
    }

    static void estimates(JsonOut out, Estimate raw, Estimate standardized) {
        out.estimate(raw)
                .number("std", standardized.estimate())
                .number("std_se", standardized.se())
                .number("std_p", standardized.p())
                .interval("std_ci", standardized.lower(), standardized.upper());
    }

    private static void stages(JsonOut out, SamStages stages) {
        SamOptions options = stages.options();
        out.text("method", Words.of(options.approach())).text("mapping", Words.of(options.mapping()));
        out.number("alpha_correction", options.alphaCorrection());
        out.objects("blocks", stages.blocks(), block -> stage(out.texts("latents", block.latents()), block.fit()));
        out.objects(
                "groups",
                stages.groups(),
                group -> out.text("group", group.group())
                        .matrix("lambda", group.lambda())
                        .matrix("theta", group.theta())
                        .matrix("mapping", group.mapping())
                        .number("correction", group.correction())
                        .numbers("factor_means", group.moments().means())
                        .matrix("factor_covariances", group.moments().covariances())
                        .numbers("reliability", group.reliability()));
        out.object("structural", () -> stage(out, stages.structural()));
    }

    private static void stage(JsonOut out, Fit fit) {
        measures(out.integer("n", fit.sample().n()), fit.measures());
        parameters(out, fit);
    }
}
