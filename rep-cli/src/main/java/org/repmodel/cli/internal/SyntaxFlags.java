package org.repmodel.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.SemRequest;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;
import org.repmodel.sdk.Rep;
import picocli.CommandLine.Option;

/** A general model in lavaan syntax. */
final class SyntaxFlags {
    private static final List<String> COMMANDS = List.of("sem", "cfa", "growth", "lavaan");

    @Option(
            names = "--model-file",
            paramLabel = "FILE",
            order = 100,
            description = "The model, as a file of lavaan syntax.")
    private @Nullable Path file;

    @Option(names = "--syntax", paramLabel = "TEXT", order = 101, description = "The model, as text.")
    private @Nullable String syntax;

    @Option(
            names = "--cmd",
            paramLabel = "NAME",
            order = 102,
            description = "Whose defaults to add: sem (default), cfa, growth, or lavaan for none.")
    private String command = "sem";

    @Mirrors("SyntaxOptions.withStdLv")
    @Option(names = "--std-lv", order = 103, description = "Fix latent variances at 1, and not first loadings.")
    private boolean stdLv;

    @Mirrors("SyntaxOptions.withRandomX")
    @Option(
            names = "--random-x",
            order = 104,
            description = "Model exogenous predictors, so that FIML keeps rows that lack them.")
    private boolean randomX;

    @Mirrors("SyntaxOptions.withMeans")
    @Option(names = "--means", order = 105, description = "Model the means even without groups or FIML.")
    private boolean means;

    @Mirrors(value = "SemModel.withSwitch", joint = "=")
    @Option(
            names = "--lavaan",
            paramLabel = "NAME=VALUE",
            order = 106,
            description =
                    "One of lavaan's switches: orthogonal, meanstructure, auto.*, int.*, information or likelihood. Repeats.")
    private List<String> switches = new ArrayList<>();

    @Mirrors("SemRequest.withSampleSizes")
    @Option(
            names = "--n",
            paramLabel = "SIZES",
            order = 107,
            description =
                    "Read DATA as a covariance matrix of so many rows. Several files, with a size for each, are groups.")
    private List<String> sizes = new ArrayList<>();

    @Mirrors("SemModel.withGroupOrder")
    @Option(
            names = "--groups",
            paramLabel = "VALUES",
            order = 110,
            description = "The order of the groups, which c() follows. With --n, their names.")
    private List<String> groupOrder = new ArrayList<>();

    @Mirrors("SemModel.withGroup")
    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            order = 110,
            description = "Fit the model in each group of this column.")
    private @Nullable String group;

    @Mirrors("SyntaxOptions.withGroupEqual")
    @Option(
            names = "--group-equal",
            paramLabel = "KINDS",
            order = 111,
            description =
                    "Equal over groups: loadings, intercepts, means, regressions, residuals, residual.covariances, lv.variances, lv.covariances.")
    private List<String> groupEqual = new ArrayList<>();

    @Mirrors("SyntaxOptions.withGroupPartial")
    @Option(
            names = "--group-partial",
            paramLabel = "PARAMETERS",
            order = 112,
            description = "Exceptions to that, such as 'f =~ x2,x3 ~ 1'.")
    private List<String> groupPartial = new ArrayList<>();

    @Nullable
    Path file() {
        return file;
    }

    SemRequest request(Rep rep, FitOptions options) {
        LavaanFlags.refuseOrdered(options, rep.plugins().estimators());
        LavaanFlags lavaan = new LavaanFlags(switches);
        return SemRequest.of(lavaan.applyTo(model(rep)))
                .withOptions(lavaan.applyTo(options))
                .withSampleSizes(
                        Lists.split(sizes).stream().map(SyntaxFlags::size).toList());
    }

    private static int size(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("--n takes a whole number for each matrix, not '" + text + "'.");
        }
        return Integer.parseInt(text);
    }

    private SemModel model(Rep rep) {
        if (!COMMANDS.contains(command)) {
            throw Names.unknown("--cmd", command, COMMANDS);
        }
        Set<SyntaxOptions.Equal> equal = Lists.split(groupEqual).stream()
                .map(word -> Words.parse(SyntaxOptions.Equal.class, "kind of parameter", word))
                .collect(Collectors.toSet());
        SemModel model = SemModel.of(
                text(rep, file, syntax),
                new SyntaxOptions(command.equals("lavaan"), stdLv, randomX, means, equal, Lists.split(groupPartial)));
        model = (command.equals("growth") ? model.asGrowth() : model).withGroupOrder(Lists.split(groupOrder));
        return group == null ? model : model.withGroup(group);
    }

    /** Returns the syntax of whichever of {@code --model-file} and {@code --syntax} was given. */
    static String text(Rep rep, @Nullable Path file, @Nullable String syntax) {
        if (file != null && syntax == null) {
            return rep.readText(file);
        }
        if (syntax != null && file == null) {
            return syntax;
        }
        throw new InputException("Give the model with one of --model-file and --syntax.");
    }
}
