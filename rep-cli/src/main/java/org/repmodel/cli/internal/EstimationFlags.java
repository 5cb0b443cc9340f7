package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.Progress;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.shared.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The estimator, the standard errors and the draws. */
final class EstimationFlags {
    @Mirrors("FitOptions.withEstimator")
    @Option(
            names = "--estimator",
            paramLabel = "ID",
            order = 300,
            description =
                    "fiml (the default for reputation models), ml (complete rows; the default for sem and sam), mlr, mlm, or another that 'rep plugins' lists.")
    private @Nullable String estimator;

    @Mirrors("FitOptions.withStandardErrors")
    @Option(
            names = "--se",
            paramLabel = "KIND",
            order = 301,
            description = "standard (default; for sam, twostep), jackknife (recommended), robust, bootstrap or none.")
    private @Nullable String standardErrors;

    @Mirrors("FitOptions.withCluster")
    @Option(
            names = "--cluster",
            paramLabel = "COLUMN",
            order = 301,
            description = "Rows with one value of this column are not independent. The default of --se is then robust.")
    private @Nullable String cluster;

    @Mirrors(value = "FitOptions.withSetting", joint = "=")
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 307,
            description = "A setting of the estimator, as 'rep plugins' lists them. Repeats.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private LevelFlag level;

    @Mirrors("FitOptions.withDraws")
    @Option(
            names = "--draws",
            paramLabel = "N",
            order = 303,
            description = "Bootstrap draws, or simulated studies for power. Default: 2000.")
    private @Nullable Integer draws;

    @Mirrors("FitOptions.withSeed")
    @Option(names = "--seed", paramLabel = "N", order = 304, description = "The seed of the draws. Default: 1.")
    private @Nullable Long seed;

    @Mirrors("FitOptions.withThreads")
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 305,
            description = "Threads for the draws; the result is the same on any number. Default: all cores.")
    private @Nullable Integer threads;

    FitOptions options(Progress progress) {
        FitOptions options = FitOptions.defaults().withProgress(progress);
        options = estimator == null ? options : options.withEstimator(estimator.toLowerCase(Locale.ROOT));
        if (standardErrors != null) {
            options = options.withStandardErrors(
                    Words.parse(StandardErrors.class, "kind of standard errors", standardErrors));
        }
        for (String setting : settings) {
            Map.Entry<String, String> pair = Lists.pair(setting, "--set NAME=VALUE");
            if (options.settings().containsKey(pair.getKey())) {
                throw new InputException("The setting '" + pair.getKey() + "' is given twice. Keep one.");
            }
            options = options.withSetting(pair.getKey(), pair.getValue());
        }
        options = cluster == null ? options : options.withCluster(cluster);
        options = options.withLevel(level.value());
        options = draws == null ? options : options.withDraws(draws);
        options = seed == null ? options : options.withSeed(seed);
        return threads == null ? options : options.withThreads(threads);
    }
}
