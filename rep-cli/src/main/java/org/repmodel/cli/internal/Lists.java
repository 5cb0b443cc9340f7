package org.repmodel.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.repmodel.api.InputException;

/** Reads the comma-separated lists of the command line. */
final class Lists {
    private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");

    private Lists() {}

    /** Returns the entries of a flag that may repeat. {@code \,} is a comma within an entry. */
    static List<String> split(List<String> values) {
        List<String> entries = new ArrayList<>();
        for (String value : values) {
            for (String entry : COMMA.split(value, -1)) {
                if (entry.isBlank()) {
                    throw new InputException("The list '" + value + "' has an empty entry. Remove the extra comma.");
                }
                entries.add(entry.replace("\\,", ",").strip());
            }
        }
        return entries;
    }

    /** Refuses a list that the shell cut in two at a space beside a comma, whose rest would pass for a file. */
    static void refuseCut(List<String> arguments) {
        for (int i = 1; i + 1 < arguments.size(); i++) {
            String before = arguments.get(i);
            if (isCut(before, arguments.get(i + 1))) {
                StringBuilder whole = new StringBuilder(before);
                for (int next = i + 1;
                        next < arguments.size() && isCut(whole.toString(), arguments.get(next));
                        next++) {
                    whole.append(arguments.get(next));
                }
                throw new InputException("A space beside a comma ends the list at '" + before
                        + "'. Write it without spaces, as " + whole + ", or put it in quotes.");
            }
        }
    }

    /** A comma alone is the value of --delimiter or --decimal. */
    private static boolean isCut(String before, String after) {
        boolean endsInComma = before.matches("(?s).*[^=\\\\],");
        boolean isValue = !before.startsWith("--") || before.contains("=");
        return (endsInComma && !after.startsWith("--")) || (isValue && after.startsWith(","));
    }

    static String[] array(List<String> values) {
        return split(values).toArray(new String[0]);
    }

    /** Splits {@code NAME=VALUE}; {@code form} shows the user what was expected. */
    static Map.Entry<String, String> pair(String text, String form) {
        int equals = text.indexOf('=');
        if (equals <= 0 || equals == text.length() - 1) {
            throw new InputException("'" + text + "' is not of the form " + form + ".");
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }
}
