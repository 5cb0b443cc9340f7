package org.repmodel.cli.internal;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.shared.Names;
import org.repmodel.api.shared.Words;

/** Reads {@code --lavaan NAME=VALUE}: lavaan's own switches, in its spelling. */
final class LavaanFlags {
    /** Settings of the estimators that maximise the likelihood. */
    private static final List<String> SETTINGS = List.of("information", "likelihood");

    /** What these estimators do in any case, so that saying it changes nothing. */
    private static final Set<String> IMPLIED = Set.of(
            "mlr information=observed",
            "mlm information=expected",
            "mlr likelihood=normal",
            "mlm likelihood=normal",
            "fiml likelihood=normal");

    /** They concern only ordered indicators and exploratory blocks, which the syntax refuses. */
    private static final List<String> WITHOUT_EFFECT = List.of("auto.th", "auto.delta", "auto.efa");

    /** The values of lavaan's argument {@code missing}, as far as no file would have them as codes. */
    private static final Set<String> MISSING_METHODS =
            Set.of("fiml", "fiml.x", "ml", "ml.x", "direct", "listwise", "pairwise");

    private static final Set<String> FOR_ORDERED_ITEMS =
            Set.of("wlsmv", "wlsm", "wlsmvs", "ulsmv", "ulsm", "dwls", "pml");

    private static final String AS_CONTINUOUS = " To treat the items as continuous, use --estimator MLR.";

    private static final Map<String, String> OUR_FLAGS = Map.ofEntries(
            Map.entry("estimator", "--estimator"),
            Map.entry("missing", "--estimator fiml, and for MLR add --se robust"),
            Map.entry("se", "--se"),
            Map.entry("test", "--estimator MLR or MLM"),
            Map.entry("bootstrap", "--se bootstrap with --draws"),
            Map.entry("std.lv", "--std-lv"),
            Map.entry("fixed.x", "--random-x for FALSE"),
            Map.entry("group", "--group"),
            Map.entry("group.label", "--groups"),
            Map.entry("group.equal", "--group-equal"),
            Map.entry("group.partial", "--group-partial"),
            Map.entry("cluster", "--cluster"),
            Map.entry("sample.nobs", "--n"),
            Map.entry("sample.cov", "--n, with the matrix as the data"),
            Map.entry("sample.mean", "--n, with a row named Mean below the matrix"),
            Map.entry("model.type", "--cmd"),
            Map.entry("sam.method", "--method of rep sam"),
            Map.entry("mm.list", "--block of rep sam"),
            Map.entry("alpha.correction", "--alpha-correction of rep sam"));

    private final Map<SemModel.Switch, Boolean> switches = new EnumMap<>(SemModel.Switch.class);
    private final Map<String, String> settings = new LinkedHashMap<>();

    LavaanFlags(List<String> pairs) {
        Map<String, SemModel.Switch> known = new LinkedHashMap<>();
        for (SemModel.Switch each : SemModel.Switch.values()) {
            known.put(Words.of(each).replace('-', '.'), each);
        }
        Set<String> seen = new HashSet<>();
        for (String text : pairs.stream()
                .flatMap(each -> Stream.of(each.split(",(?=\\s*[\\w.]+\\s*=)", -1)))
                .toList()) {
            Map.Entry<String, String> pair = Lists.pair(text, "--lavaan NAME=VALUE");
            String name = Names.fold(pair.getKey()).replaceAll("[-_]", ".");
            String value = Names.fold(pair.getValue()).replaceAll("[\"']", "");
            if (!seen.add(name)) {
                throw new InputException("--lavaan has '" + name + "' twice. Keep one.");
            }
            if (SETTINGS.contains(name)) {
                settings.put(name, value);
            } else if (known.containsKey(name)) {
                switches.put(known.get(name), logical(name, value));
            } else if (WITHOUT_EFFECT.contains(name)) {
                logical(name, value);
            } else {
                throw refusal(
                        name,
                        Stream.concat(known.keySet().stream(), SETTINGS.stream())
                                .toList());
            }
        }
    }

    private static boolean logical(String name, String value) {
        if (!List.of("true", "t", "false", "f").contains(value)) {
            throw new InputException("--lavaan " + name + " takes TRUE or FALSE, not '" + value + "'.");
        }
        return value.startsWith("t");
    }

    private static InputException refusal(String name, List<String> known) {
        String start = "--lavaan does not take '" + name + "'.";
        if (name.equals("ordered")) {
            return new InputException(start + " Ordered indicators are not supported." + AS_CONTINUOUS);
        }
        String flag = OUR_FLAGS.get(name);
        return new InputException(start
                + (flag != null
                        ? " Use " + flag + "."
                        : Names.suggestion(name, known) + " It takes: " + Names.list(known) + "."));
    }

    /** {@code --missing fiml} would otherwise declare a code that never occurs, and drop the incomplete rows. */
    static void refuseMethodAsCode(List<String> codes) {
        for (String code : codes) {
            if (MISSING_METHODS.contains(Names.fold(code))) {
                throw new InputException(
                        "--missing lists the values that mean missing, such as -99, so it cannot be '" + code
                                + "'. To keep incomplete rows, use --estimator fiml, and for MLR add --se robust. To drop them, use --estimator ml.");
            }
        }
    }

    /** Refuses one of lavaan's estimators for ordered indicators, unless a plugin has that id. */
    static void refuseOrdered(FitOptions options, List<Estimator> installed) {
        String id = Names.fold(options.estimator().orElse(""));
        if (FOR_ORDERED_ITEMS.contains(id)
                && installed.stream().noneMatch(each -> each.id().equalsIgnoreCase(id))) {
            throw new InputException(
                    "The estimator '" + id + "' is for ordered indicators, which are not supported." + AS_CONTINUOUS);
        }
    }

    SemModel applyTo(SemModel model) {
        SemModel changed = model;
        for (Map.Entry<SemModel.Switch, Boolean> each : switches.entrySet()) {
            changed = changed.withSwitch(each.getKey(), each.getValue());
        }
        return changed;
    }

    FitOptions applyTo(FitOptions options) {
        FitOptions changed = options;
        for (Map.Entry<String, String> each : settings.entrySet()) {
            if (options.settings().containsKey(each.getKey())) {
                throw new InputException("The setting '" + each.getKey() + "' is given twice. Keep one.");
            }
            if (!IMPLIED.contains(options.estimator().orElse("ml") + " " + each.getKey() + "=" + each.getValue())) {
                changed = changed.withSetting(each.getKey(), each.getValue());
            }
        }
        return changed;
    }
}
