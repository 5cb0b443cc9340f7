package org.repmodel.cli.internal;

import org.repmodel.api.estimation.FitOptions;
import picocli.CommandLine.Option;

/** The confidence level, for every command that gives intervals. */
final class LevelFlag {
    @Mirrors("FitOptions.withLevel")
    @Option(names = "--level", paramLabel = "X", order = 302, description = "The confidence level. Default: 0.95.")
    private double level = FitOptions.defaults().level();

    double value() {
        return level;
    }
}
