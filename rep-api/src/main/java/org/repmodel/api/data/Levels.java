package org.repmodel.api.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and orders the distinct values of a column. */
final class Levels {
    private Levels() {}

    static List<String> of(Column column, @Nullable Texts texts) {
        Map<String, Integer> ranks = new HashMap<>();
        if (texts != null) {
            for (String level : texts.order()) {
                ranks.putIfAbsent(level, ranks.size());
            }
        }
        boolean[] seenTexts = new boolean[texts == null ? 0 : texts.wordCount() + 1];
        Set<Double> seenNumbers = new HashSet<>();
        Map<String, Level> found = new HashMap<>();
        for (int row = 0; row < column.size(); row++) {
            int code = texts == null ? Texts.NONE : texts.code(row);
            double number = column.number(row) + 0.0;
            boolean isNew;
            if (code == Texts.NONE) {
                isNew = !Double.isNaN(number) && (column.zeros(row) > 0 || seenNumbers.add(number));
            } else {
                isNew = !seenTexts[code];
                seenTexts[code] = true;
            }
            if (isNew) {
                String text = Objects.requireNonNull(column.text(row));
                found.putIfAbsent(text, new Level(text, ranks.getOrDefault(text, ranks.size()), number, key(text)));
            }
        }
        List<Level> sorted = new ArrayList<>(found.values());
        Collections.sort(sorted);
        List<String> levels = new ArrayList<>(sorted.size());
        for (Level level : sorted) {
            levels.add(level.text());
        }
        return Collections.unmodifiableList(levels);
    }

    /** Alphabetical order ignores case and accents, and is the same in every locale. */
    private static String key(String text) {
        StringBuilder key = new StringBuilder();
        String decomposed = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        for (int i = 0; i < decomposed.length(); i++) {
            if (Character.getType(decomposed.charAt(i)) != Character.NON_SPACING_MARK) {
                key.append(decomposed.charAt(i));
            }
        }
        return key.toString();
    }

    private record Level(String text, int rank, double number, String key) implements Comparable<Level> {
        @Override
        public int compareTo(Level other) {
            int order = Integer.compare(rank, other.rank);
            order = order != 0 ? order : Double.compare(number, other.number);
            order = order != 0 ? order : key.compareTo(other.key);
            return order != 0 ? order : text.compareTo(other.text);
        }
    }
}
