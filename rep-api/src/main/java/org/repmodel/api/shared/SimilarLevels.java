package org.repmodel.api.shared;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;

/** Notices categories that are probably one category written in two ways. They are never merged on a guess. */
public final class SimilarLevels {
    /** Shorter words are often one letter apart by right, as Iran and Iraq. */
    private static final int SHORTEST_MISSPELT = 5;
    /** A slip is at most this share as frequent as the word that was meant. */
    private static final double RARE = 0.25;

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+\\.\\d+");
    /** Accents, spaces and punctuation, but not a sign, nor a mark between digits: CS+ and 1.12 keep theirs. */
    private static final Pattern IMMATERIAL = Pattern.compile(
            "[\\u0300-\\u036f]|(?<!\\d)[\\s.,;:_'\"()]+|[\\s.,;:_'\"()]+(?!\\d)|(?<=\\p{L})-(?=\\p{L})");

    private SimilarLevels() {}

    /** Returns a {@code similar-groups} warning for each such pair among a column's groups or a moderator's levels. */
    public static List<Warning> ofGroups(Column column) {
        return warnings(column, amongGroups(column, column.levels(), RARE).stream());
    }

    /** The same for the scales of a scoring key, which may have as few as three rows. */
    public static List<Warning> ofScales(Column column) {
        return warnings(column, amongGroups(column, column.levels(), 0.5).stream());
    }

    /** The same for the pairs that a condition parts, since the rows of the other spelling are easily overlooked. */
    public static List<Warning> ofChoice(Column column, List<String> levels, Set<String> chosen) {
        return levels.size() > Limits.GROUPS
                ? List.of()
                : warnings(
                        column,
                        amongGroups(column, levels, RARE).stream()
                                .filter(pair -> chosen.contains(pair.first()) != chosen.contains(pair.second())));
    }

    private static List<Pair> amongGroups(Column column, List<String> levels, double rarity) {
        List<Pair> pairs = respelt(levels, true);
        if (!column.isNumeric() && levels.size() <= Limits.GROUPS) {
            Map<String, Integer> counts = new HashMap<>();
            for (int row = 0; row < column.size(); row++) {
                counts.merge(Objects.requireNonNullElse(column.text(row), ""), 1, Integer::sum);
            }
            for (String rare : levels) {
                levels.stream()
                        .filter(common -> counts.getOrDefault(rare, 0) <= rarity * counts.getOrDefault(common, 0))
                        .filter(common -> isSlip(rare, common))
                        .findFirst()
                        .ifPresent(common -> pairs.add(new Pair(common, rare, "by one letter")));
            }
        }
        return pairs;
    }

    /** The same for the ids of clusters, studies or people, among which one letter or digit is a real difference. */
    public static List<Warning> ofIds(Column column) {
        return column.isNumeric() ? List.of() : warnings(column, respelt(column.levels(), false).stream());
    }

    private static List<Pair> respelt(List<String> levels, boolean numbersToo) {
        List<Pair> pairs = new ArrayList<>();
        Map<String, String> byKey = new HashMap<>();
        for (String level : levels) {
            String key = numbersToo && NUMBER.matcher(level).matches() ? level.replaceAll("0+$", "") : key(level);
            String twin = key.isEmpty() ? null : byKey.putIfAbsent(key, level);
            if (twin != null) {
                pairs.add(new Pair(twin, level, "in how they are written"));
            }
        }
        return pairs;
    }

    private static String key(String level) {
        return IMMATERIAL
                .matcher(Normalizer.normalize(Names.fold(level), Normalizer.Form.NFD))
                .replaceAll("");
    }

    /** One word differs by one edit, and not in its first letter, as "other" and "mother" do. */
    private static boolean isSlip(String rare, String common) {
        String[] typed = Names.fold(rare).split("[\\s_]+", -1);
        String[] meant = Names.fold(common).split("[\\s_]+", -1);
        int slips = 0;
        for (int i = 0; i < meant.length && typed.length == meant.length; i++) {
            if (!typed[i].equals(meant[i])) {
                boolean slip = meant[i].length() >= SHORTEST_MISSPELT
                        && (typed[i] + meant[i]).chars().allMatch(Character::isLetter)
                        && typed[i].startsWith(meant[i].substring(0, 1))
                        && oneEditApart(typed[i], meant[i]);
                slips += slip ? 1 : 2;
            }
        }
        return slips == 1 && !key(rare).equals(key(common));
    }

    /** After the common start and end, one letter is left over, or two that are swapped. */
    private static boolean oneEditApart(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String left = a.substring(start, a.length() - end);
        String right = b.substring(start, b.length() - end);
        // A changed last letter tells apart "groupA" and "groupB".
        boolean suffix = end == 0 && left.length() == right.length();
        return (left.length() <= 1 && right.length() <= 1 && !suffix)
                || (left.length() == 2
                        && new StringBuilder(left).reverse().toString().equals(right));
    }

    private static List<Warning> warnings(Column column, Stream<Pair> pairs) {
        return pairs.map(pair -> new Warning(
                        "similar-groups",
                        "In column '" + column.name() + "', " + Quotes.of(pair.first()) + " and "
                                + Quotes.of(pair.second()) + " differ only " + pair.how()
                                + ", and were kept apart. If they mean the same, give them one spelling."))
                .toList();
    }

    private record Pair(String first, String second, String how) {}
}
