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
