package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Fit a model in two steps, the structural part after the measurement part.",
            "For the social accuracy model, which is also called SAM, see 'rep social-accuracy'."
        },
        footer = "  rep sam examples/data/items.csv --model-file examples/models/latent_hearsay.lav")
final class SamCommand extends SyntaxCommand {
    @Mirrors("SamOptions.withApproach")
    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 200,
            description = "local (default), global, or fsr for factor-score regression.")
    private @Nullable String method;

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
    private @Nullable String mapping;

    @Mirrors("SamOptions.withAlphaCorrection")
    @Option(
            names = "--alpha-correction",
            paramLabel = "X",
            order = 203,
            description = "The small-sample correction, from 0 (default) to N - 1.")
    private @Nullable Double alphaCorrection;

    @Mirrors("SamOptions.withForcePositiveDefinite")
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

    @Option(
            names = "--level-moments",
            paramLabel = "NAME",
            order = 205,
            description = "With two levels, the covariances to map: h1 (default), anova or mean.")
    private @Nullable String levelMoments;

    /** Each flag is a setting of the estimator, which {@code --set} can give too. */
    @Override
    SemRequest completed(Rep rep, SemRequest request) {
        FitOptions options = request.options();
        options = with(options, "method", method);
        options = with(
                options,
                "block",
                blocks.isEmpty()
                        ? null
                        : blocks.stream()
                                .map(block -> String.join(",", Lists.split(List.of(block))))
                                .collect(Collectors.joining(";")));
        options = with(options, "mapping", mapping);
        options = with(options, "alpha-correction", alphaCorrection == null ? null : alphaCorrection.toString());
        options = with(options, "force-pd", noRepair ? "false" : null);
        options = with(options, "level-moments", levelMoments);
        options = with(options, "structural-estimator", structuralEstimator);
        return request.asSam().withOptions(options);
    }

    private static FitOptions with(FitOptions options, String name, @Nullable String value) {
        if (value != null && options.settings().containsKey(name)) {
            throw new InputException("The setting '" + name + "' is given twice, by its flag and by --set. Keep one.");
        }
        return value == null ? options : options.withSetting(name, value);
    }
}
