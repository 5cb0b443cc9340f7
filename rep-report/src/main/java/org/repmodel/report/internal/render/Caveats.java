package org.repmodel.report.internal.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repmodel.api.Warning;
import org.repmodel.api.report.Text;
import org.repmodel.report.internal.document.Vocabulary;

/** The facts of a result's warnings, each told once. */
final class Caveats {
    /** A warning about one of several traits or models starts with its name. */
    private static final Pattern ABOUT = Pattern.compile("([^:'.]{1,60}): ([\\p{Lu}\\d'].*)");

    /** An aside that starts with a flag or a method is for the analyst, not for the readers of a paper. */
    private static final Pattern REMEDY =
            Pattern.compile(" \\((?:--[a-z]|[A-Z]\\w+\\.with)(?:[^()]|\\([^()]*\\))*+\\)");

    private Caveats() {}

    static List<Text> of(List<Warning> warnings) {
        Map<String, Set<String>> subjects = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            String gist = REMEDY.matcher(firstSentence(warning.message())).replaceAll("");
            Matcher about = ABOUT.matcher(gist);
            boolean named = about.matches() && about.group(1).split(" ", -1).length <= 3;
            subjects.computeIfAbsent(named ? about.group(2) : gist, fact -> new LinkedHashSet<>())
                    .add(named ? about.group(1) : "");
        }
        List<Text> facts = new ArrayList<>();
        subjects.forEach((fact, names) -> facts.add(
                names.contains("")
                        ? Vocabulary.marked(fact)
                        : Text.of("{}: {}", Text.series(Text.names(List.copyOf(names))), Vocabulary.marked(fact))));
        return facts;
    }

    /** A warning states its fact first, and then tells the analyst what to do. */
    private static String firstSentence(String message) {
        Matcher end = Pattern.compile("\\.\\s+(?=\\p{Lu}\\p{Ll})").matcher(message);
        while (end.find()) {
            String before = message.substring(0, end.start());
            // A full stop inside a quoted name ends nothing.
            if (!Pattern.compile("(^|\\s)'[^']*$").matcher(before).find()) {
                return before + ".";
            }
        }
        return message;
    }
}
