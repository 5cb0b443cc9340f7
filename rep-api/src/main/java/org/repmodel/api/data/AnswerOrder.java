package org.repmodel.api.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.repmodel.api.shared.AnswerKey;

/** Proposes an order for the usual English answers. It is only ever shown to the user, never applied. */
final class AnswerOrder {
    private static final Pattern POLE = Pattern.compile(
            "\\b(dis|un|in)?(agree|accurate|likely|satisfied|like|true|characteristic|important|comfortable)\\b");
    private static final Pattern MIDDLE = Pattern.compile("neutral.*|neither .*|undecided");
    /** What is said beside the pole, from weak to strong. */
    private static final List<String> DEGREES = List.of(
            "slightly|a little|mildly",
            "somewhat",
            "moderately",
            "|mostly",
            "strongly|very",
            "extremely|completely|totally");

    private static final List<String> LADDERS = List.of(
            "never,almost never,rarely,seldom,occasionally,sometimes,about half the time,often,frequently,usually,"
                    + "most of the time,very often,almost always,always",
            "not at all,very little,a little,slightly,somewhat,moderately,quite a bit,a lot,very,very much,"
                    + "a great deal,extremely",
            "very poor,poor,fair,good,very good,excellent");

    private AnswerOrder() {}

    /** Returns entries for {@link ReadOptions#withAnswers}, or none unless every word has a known place. */
    static List<String> of(Collection<String> words) {
        for (String ladder : LADDERS) {
            List<String> steps = List.of(ladder.split(",", -1));
            if (words.size() > 2 && words.stream().map(AnswerKey::fold).allMatch(steps::contains)) {
                return words.stream()
                        .sorted(Comparator.comparingInt(word -> steps.indexOf(AnswerKey.fold(word))))
                        .toList();
            }
        }
        NavigableMap<Integer, String> byScore = new TreeMap<>();
        Set<Integer> scale = new TreeSet<>();
        for (String word : words) {
            OptionalInt score = score(AnswerKey.fold(word));
            if (score.isEmpty() || byScore.put(score.getAsInt(), word) != null) {
                return List.of();
            }
            // A scale is symmetric, even if nobody chose one of its ends.
            scale.addAll(List.of(score.getAsInt(), -score.getAsInt()));
        }
        List<Integer> points = List.copyOf(scale);
        List<String> entries = new ArrayList<>();
        byScore.forEach((score, word) ->
                entries.add(points.size() == byScore.size() ? word : word + "=" + (points.indexOf(score) + 1)));
        return entries.size() > 1 ? entries : List.of();
    }

    /** Returns whether the word is one of the usual answers. */
    static boolean knows(String word) {
        String folded = AnswerKey.fold(word);
        return score(folded).isPresent()
                || LADDERS.stream().anyMatch(steps -> ("," + steps + ",").contains("," + folded + ","));
    }

    private static OptionalInt score(String answer) {
        if (MIDDLE.matcher(answer).matches()) {
            return OptionalInt.of(0);
        }
        Matcher pole = POLE.matcher(answer);
        if (pole.find()) {
            String degree = (answer.substring(0, pole.start()) + answer.substring(pole.end())).strip();
            for (int i = 0; i < DEGREES.size(); i++) {
                if (degree.matches(DEGREES.get(i))) {
                    return OptionalInt.of(pole.group(1) == null ? i + 1 : -i - 1);
                }
            }
        }
        return OptionalInt.empty();
    }
}
