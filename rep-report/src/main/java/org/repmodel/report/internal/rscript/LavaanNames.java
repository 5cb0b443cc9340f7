package org.repmodel.report.internal.rscript;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each variable and label of a model a name that lavaan can read: its own, if that will do. */
final class LavaanNames {
    private static final Pattern TOKEN = Pattern.compile(
            "`((?:[^`\\\\]++|\\\\.)*+)`|[#!][^\\n]*|[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]+)?|[\\p{L}._][\\p{L}\\p{M}\\p{N}._]*");
    private static final Pattern READABLE = Pattern.compile("[A-Za-z][A-Za-z0-9._]*");
    private static final Set<String> RESERVED = Set.of(
            "if",
            "else",
            "repeat",
            "while",
            "function",
            "for",
            "next",
            "break",
            "in",
            "TRUE",
            "FALSE",
            "NULL",
            "Inf",
            "NaN",
            "NA");

    private final String syntax;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();

    LavaanNames(String syntax, List<String> variables) {
        TOKEN.matcher(syntax).results().forEach(token -> taken.add(token.group().replace("`", "")));
        taken.addAll(variables);
        this.syntax = translated(syntax);
    }

    /** Returns any syntax for these variables with the readable names, and without comments. */
    String translated(String other) {
        return TOKEN.matcher(other).replaceAll(token -> {
            String text = token.group();
            if (text.startsWith("#") || text.startsWith("!")) {
                return "";
            }
            if (token.group(1) != null) {
                return of(unescaped(token.group(1)));
            }
            return text.equals("NA") || text.matches("\\.?[0-9].*") ? text : of(text);
        });
    }

    /** Returns the syntax with the readable names, and without comments. */
    String syntax() {
        return syntax;
    }

    /** Returns the readable names of those that had to change. */
    Map<String, String> renamed() {
        return renamed;
    }

    /** Returns the columns behind a variable: its own or, for a product that lavaan makes itself, such as a:b, its factors. */
    Stream<String> columns(String variable) {
        return renamed.containsKey(variable) ? Stream.of(variable) : Stream.of(variable.split(":", -1));
    }

    String of(String name) {
        if (READABLE.matcher(name).matches() && !RESERVED.contains(name)) {
            return name;
        }
        return renamed.computeIfAbsent(name, own -> {
            String ascii = Normalizer.normalize(own, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^A-Za-z0-9]+", "_")
                    .replaceAll("^_|_$", "");
            return unused(READABLE.matcher(ascii).matches() && !RESERVED.contains(ascii) ? ascii : "v_" + ascii);
        });
    }

    /** Returns a name like this one that nothing else in the model has. */
    String unused(String stem) {
        String name = stem;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + "_" + copy;
        }
        return name;
    }

    /** Inside backquotes, a backslash takes the next character as it is, and n and r as line breaks. */
    private static String unescaped(String quoted) {
        return Pattern.compile("\\\\(.)").matcher(quoted).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
    }
}
