package org.repmodel.api.shared;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.repmodel.api.InputException;

/**
 * The numbers of one set of worded answers.
 *
 * @param numbers each answer's number, by the answer's {@link #fold}
 * @param counted whether the numbers come from the answers' places in the list
 */
public record AnswerKey(Map<String, Double> numbers, boolean counted) {
    /** Reads answers in order, which count from 1, or each as {@code TEXT=NUMBER}. */
    public static AnswerKey parse(List<String> answers) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        int stated = 0;
        for (String answer : answers) {
            int equals = answer.lastIndexOf('=');
            String tail = answer.substring(equals + 1).strip();
            if (equals > 0 && tail.equals("?")) {
                throw new InputException("In the answer " + Quotes.of(answer) + ", put its number in place of the ?.");
            }
            boolean numbered = equals > 0 && !Double.isNaN(Condition.number(tail));
            String text = fold(numbered ? answer.substring(0, equals) : answer);
            stated += numbered ? 1 : 0;
            if (numbers.put(text, numbered ? Condition.number(tail) : numbers.size() + 1) != null) {
                throw new InputException("The answer " + Quotes.of(answer) + " is listed twice. List it once.");
            }
        }
        if (stated < answers.size() && (stated > 0 || answers.size() == 1)) {
            throw new InputException("List all the answers of a scale from lowest to highest, or give each its number"
                    + " as TEXT=NUMBER. These are neither: " + Names.list(answers) + ".");
        }
        return new AnswerKey(Collections.unmodifiableMap(numbers), stated == 0);
    }

    /** Returns the form in which answers agree that differ only in case, spacing or the kind of apostrophe. */
    public static String fold(String answer) {
        return Names.fold(answer).replace('\u2019', '\'').replaceAll("\\s+", " ");
    }
}
