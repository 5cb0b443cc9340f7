package org.repmodel.ui.internal;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.repmodel.ui.shared.Commands;

/** The label and the hint of a flag's field. They are the command line's, unless that would puzzle someone who types no flags. */
final class Wording {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("--syntax", "Model, in lavaan syntax"),
            Map.entry("--se", "Standard errors"),
            Map.entry("--unit", "What a row is"),
            Map.entry("--labels", "Your labels"),
            Map.entry("--level", "Confidence level"),
            Map.entry("--cmd", "Defaults"),
            Map.entry("--lavaan", "Switches of lavaan"),
            Map.entry("--std-lv", "Standardize the latent variables"),
            Map.entry("--random-x", "Random predictors"),
            Map.entry("--n", "Sample size of a matrix"),
            Map.entry("--groups", "Order of the groups"),
            Map.entry("--group-equal", "Equal over groups"),
            Map.entry("--group-partial", "Free over groups"),
            Map.entry("--std-error", "Standard error of each effect"),
            Map.entry("--all", "Show everything"),
            Map.entry("--equal-params", "Equal parameters"),
            Map.entry("--k", "Multiplier"),
            Map.entry("--no-force-pd", "No repair"),
            Map.entry("--trim-fill", "Trim and fill"),
            Map.entry("--fixed", "Fixed effects"),
            Map.entry("--no-funnel-filled", "No filled studies"));
    private static final Map<String, String> HINTS = Map.ofEntries(
            Map.entry(
                    "--cluster",
                    "The column that says which rows belong together, such as those of one study or team."),
            Map.entry("--compare", "Another model of the same variables, as a .lav file dropped with the data."),
            Map.entry("--effect", "The column of the effects."),
            Map.entry("--equal-groups", "Groups that share parameters: all, or their names."),
            Map.entry("--equal-params", "The parameters that they share: all, main, or their names."),
            Map.entry("--labels", "A table with the columns name and label, dropped with the data."),
            Map.entry("--lavaan", "Such as orthogonal=true. One on each line."),
            Map.entry("--level", "Default: 0.95."),
            Map.entry(
                    "--n",
                    "If the file is a covariance matrix: the number of rows behind it. Several files are groups."),
            Map.entry("--reference", "A moderator\u2019s reference level, as in informant=stranger. One on each line."),
            Map.entry("--unit", "A noun, such as team, for the report\u2019s sentences."));
    private static final Pattern FLAG = Pattern.compile("--[a-z][\\w-]*");

    private Wording() {}

    static String label(String flag) {
        return LABELS.getOrDefault(flag, capitalised(flag.substring(2).replace('-', ' ')));
    }

    static String hint(Commands.Flag flag) {
        String help = FLAG.matcher(flag.help())
                .replaceAll(other -> quoted(label(other.group())))
                .replaceAll("(May repeat|Repeats)\\.", "One on each line.");
        return HINTS.getOrDefault(flag.name(), help) + (flag.required() ? " Required." : "");
    }

    /** Returns a field's label as a sentence refers to it. */
    static String quoted(String label) {
        return "\u201c" + label + "\u201d";
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
