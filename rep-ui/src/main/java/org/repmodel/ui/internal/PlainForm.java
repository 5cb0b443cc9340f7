package org.repmodel.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.repmodel.api.Setting;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.ui.shared.Commands;

/** A form with a field for each of a command's own options, so that it has whatever the command has. */
final class PlainForm {
    /** The box for the syntax stands for the model's file, and each setting has a field of its own. */
    private static final Set<String> LEFT_OUT = Set.of("--model-file", "--set", "--threads");

    private PlainForm() {}

    /** What the template "fields" shows: the main fields, and others that are folded away. */
    record View(List<Form.Field> main, List<Form.Field> more, boolean moreOpen) {
        boolean hasMore() {
            return !more.isEmpty();
        }
    }

    static View view(Workspace work, Form form) {
        List<Form.Field> main = new ArrayList<>();
        List<Form.Field> more = new ArrayList<>();
        Set<String> first = Set.of("--syntax", "--group", "--se");
        List<Commands.Flag> flags = flags(work);
        boolean written = flags.stream().anyMatch(flag -> flag.name().equals("--syntax"));
        for (Commands.Flag flag : flags) {
            (first.contains(flag.name()) || (flag.main() && !written) ? main : more)
                    .addAll(fields(work, form, work.kind().command(), flag));
        }
        return new View(main, more, Form.needsShowing(more));
    }

    static List<String> arguments(Workspace work) {
        Arguments arguments = new Arguments().option("--scales", ScaleKey.file(work));
        addTo(arguments, work, work.kind().command(), flags(work));
        return arguments.words();
    }

    /** The command's own message would offer a model's file too. */
    static Optional<Problem> gap(Workspace work) {
        String command = work.kind().command();
        return Set.of(Kind.SEM, Kind.SAM).contains(work.kind())
                        && work.choices().text(command + ".syntax").isEmpty()
                ? Optional.of(new Problem(
                        "Write the model here, or drop its .lav file with the data.", Step.DESIGN, command + "-syntax"))
                : Optional.empty();
    }

    private static List<Commands.Flag> flags(Workspace work) {
        return work.commands().flags(work.kind().command()).stream()
                .filter(flag -> !LEFT_OUT.contains(flag.name()))
                .toList();
    }

    static void addTo(Arguments arguments, Workspace work, String form, List<Commands.Flag> flags) {
        Choices choices = work.choices();
        for (Commands.Flag flag : flags) {
            String name = name(form, flag);
            String value = choices.has(name) ? choices.text(name) : byDefault(work, flag);
            switch (flag.takes()) {
                case NOTHING -> arguments.add(value.isEmpty() ? List.of() : List.of(flag.name()));
                case LINES -> value.lines().forEach(line -> arguments.option(flag.name(), line));
                // Empty lines at the start count, so that an error names the line that the box shows.
                default ->
                    arguments.add(
                            value.startsWith("\n")
                                    ? List.of(flag.name(), value)
                                    : new Arguments().option(flag.name(), value).words());
            }
            if (flag.name().equals("--estimator")) {
                estimators(work)
                        .filter(estimator -> estimator.id().equals(value))
                        .forEach(estimator -> estimator.settings().forEach(setting -> {
                            String given = choices.text(name(form, estimator, setting));
                            arguments.option(
                                    "--set",
                                    given.isEmpty() || given.equals(setting.defaultText())
                                            ? ""
                                            : setting.name() + "=" + given);
                        }));
            }
        }
    }

    /** Returns a flag's field and, for the estimator, those of each one's settings. */
    static List<Form.Field> fields(Workspace work, Form form, String prefix, Commands.Flag flag) {
        String name = name(prefix, flag);

        Form.Field field = form.field(name, Wording.label(flag.name()))
                .fills(flag.name())
                .orElse(byDefault(work, flag))
                .explained(Wording.hint(flag));
        List<Form.Field> fields = new ArrayList<>(List.of(field));
        switch (flag.takes()) {
            case NOTHING -> field.as("checkbox");
            case LINES -> field.as("area");
            case COLUMN -> field.offering("columns");
            case FILE -> field.as("select", Form.labelled("None", work.otherFiles()));
            default -> {}
        }
        switch (flag.name()) {
            case "--syntax" ->
                field.as("code").explained("For example: f =~ x1 + x2 + x3 on one line, and y ~ f on the next.");
            case "--se" ->
                field.as("select", standardErrors(work))
                        .explained("The jackknife is the safest choice with skewed data or a small sample.");
            case "--estimator" -> {
                Map<String, String> offers = work.kind() == Kind.META_ANALYSIS
                        ? Form.pairs("", "Maximum likelihood", "reml", "Restricted maximum likelihood")
                        : Form.pairs("", "The usual one");
                estimators(work).forEach(estimator -> {
                    offers.put(estimator.id(), estimator.id() + ": " + estimator.description());
                    estimator
                            .settings()
                            .forEach(setting -> fields.add(setting(form, name(prefix, estimator, setting), setting)
                                    .shownIf(name + "=" + estimator.id())));
                });
                field.as("select", offers).explained("");
            }
            default -> {}
        }
        return fields;
    }

    private static Form.Field setting(Form form, String name, Setting<?> setting) {
        Form.Field field = form.field(name, Wording.capitalised(setting.name().replace('-', ' ')))
                .fills("--set")
                .orElse(setting.defaultText());
        String type = setting.type();
        return type.startsWith("one of ") || type.equals("true or false")
                ? field.explained(setting.help())
                        .as(
                                "select",
                                Form.labelled(
                                        "", List.of(type.replace("one of ", "").split(", | or ", -1))))
                : field.explained(setting.help() + " It takes "
                        + (type.equals(Setting.ESTIMATOR) ? "an estimator's id" : type) + ".");
    }

    private static Map<String, String> standardErrors(Workspace work) {
        Map<String, String> kinds = Form.pairs(
                "jackknife",
                "Jackknife (recommended)",
                "standard",
                "Standard, from normal theory",
                "robust",
                "Robust",
                "bootstrap",
                "Bootstrap");
        if (work.kind() == Kind.META_ANALYSIS) {
            kinds.keySet().retainAll(Set.of("jackknife", "standard"));
            return kinds;
        }
        if (work.kind() == Kind.SAM) {
            kinds.remove("robust");
            kinds.put("twostep", "Two-step");
        }
        kinds.put("", "The estimator\u2019s own");
        return kinds;
    }

    private static String byDefault(Workspace work, Commands.Flag flag) {
        return flag.name().equals("--se") && work.kind() != Kind.POWER ? "jackknife" : "";
    }

    private static Stream<Estimator> estimators(Workspace work) {
        return work.kind() == Kind.META_ANALYSIS
                ? Stream.empty()
                : work.commands().rep().plugins().estimators().stream();
    }

    private static String name(String form, Commands.Flag flag) {
        return form + "." + flag.name().substring(2);
    }

    private static String name(String form, Estimator estimator, Setting<?> setting) {
        return form + ".set." + estimator.id() + "." + setting.name();
    }
}
