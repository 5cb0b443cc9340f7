package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SamOptions;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.result.SemAnalysis;
import org.repmodel.api.shared.Words;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Fit a model in two steps, the structural part after the measurement part.",
            "For the social accuracy model, which is also called SAM, see 'rep social-accuracy'."
        },
        footer = "  rep sam examples/data/items.csv --model-file examples/models/latent_hearsay.lav")
final class SamCommand extends SemCommand {
    @Mirrors("SamOptions.withApproach")
    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 200,
            description = "local (default), global, or fsr for factor-score regression.")
    private String method = "local";

    @Mirrors("SamOptions.withBlock")
    @Option(
            names = "--block",
            paramLabel = "LATENTS",
            order = 201,
            description = "Latent variables to measure together. Repeats. Default: each alone.")
    private List<String> blocks = new ArrayList<>();

    @Mirrors("SamOptions.withMapping")
    @Option(
            names = "--mapping",
            paramLabel = "NAME",
            order = 202,
            description = "From items to factors: ml (default), gls or uls.")
    private String mapping = "ml";

    @Mirrors("SamOptions.withAlphaCorrection")
    @Option(
            names = "--alpha-correction",
            paramLabel = "X",
            order = 203,
            description = "The small-sample correction, from 0 (default) to N - 1.")
    private double alphaCorrection;

    @Option(
            names = "--no-force-pd",
            order = 204,
            description = "Do not repair factor covariances that are not positive definite.")
    private boolean noRepair;

    @Option(
            names = "--structural-estimator",
            paramLabel = "ID",
            order = 306,
            description = "The estimator of the second step; --estimator is that of the first.")
    private @Nullable String structuralEstimator;

    @Override
    SemAnalysis fit(Rep rep, Dataset dataset, SemModel model, FitOptions options) {
        SamOptions sam = SamOptions.defaults()
                .withApproach(Words.parse(SamOptions.Approach.class, "method", method))
                .withMapping(Words.parse(SamOptions.Mapping.class, "mapping", mapping))
                .withAlphaCorrection(alphaCorrection)
                .withForcePositiveDefinite(!noRepair);
        for (String block : blocks) {
            sam = sam.withBlock(Lists.array(List.of(block)));
        }
        if (structuralEstimator != null) {
            sam = sam.withStructural(sam.structural().withEstimator(structuralEstimator));
        }
        return rep.sam(dataset, model, options.withSam(sam));
    }
}
