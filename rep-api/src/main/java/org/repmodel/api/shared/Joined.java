package org.repmodel.api.shared;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Writes a list as one text, and reads it back. A backslash keeps a separator within an entry. */
public final class Joined {
    private Joined() {}

    public static String of(Collection<String> entries, char separator) {
        StringJoiner text = new StringJoiner(String.valueOf(separator));
        for (String entry : entries) {
            text.add(entry.replace("\\", "\\\\").replace(String.valueOf(separator), "\\" + separator));
        }
        return text.toString();
    }

    /** Returns the entries, of which an empty text has none. */
    public static List<String> split(String text, char separator) {
        List<String> entries = new ArrayList<>();
        StringBuilder entry = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\' && at < text.length() && (text.charAt(at) == separator || text.charAt(at) == '\\')) {
                entry.append(text.charAt(at++));
            } else if (next == separator) {
                entries.add(entry.toString());
                entry.setLength(0);
            } else {
                entry.append(next);
            }
        }
        if (!text.isEmpty()) {
            entries.add(entry.toString());
        }
        return entries;
    }
}
