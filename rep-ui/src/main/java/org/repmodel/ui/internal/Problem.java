package org.repmodel.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An error, and where to show it.
 *
 * @param field the id of the field that caused it, or the empty text
 */
record Problem(String message, Step step, String field) {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w-])(--[a-z][\\w-]*)(=\\w*| \\w+|)");
    private static final Pattern QUOTED = Pattern.compile("'([^']+)'");
    private static final Pattern LINE = Pattern.compile("(?i)\\bline (\\d{1,6})\\b");

    /** Finds the field that a message of the command line is about, among those of each step. */
    static Problem locate(String message, Map<Step, List<Form.Field>> steps, Step otherwise) {
        List<Form.Field> fields = steps.values().stream()
                .flatMap(List::stream)
                .filter(field -> !field.flag().isEmpty())
                .toList();
        Optional<Form.Field> byValue = QUOTED.matcher(message)
                .results()
                .flatMap(quoted -> fields.stream().filter(field -> holds(field, quoted.group(1))))
                .findFirst();
        Stream<Form.Field> byTerm =
                fields.stream().filter(field -> !field.term().isEmpty() && hasWord(message, field.term()));
        Optional<Form.Field> byFlag = Stream.concat(
                        byTerm,
                        FLAG.matcher(message)
                                .results()
                                .flatMap(flag -> fields.stream()
                                        .filter(field -> field.flag().equals(flag.group(1)))))
                .findFirst();
        Optional<Form.Field> syntax =
                fields.stream().filter(field -> field.flag().equals("--syntax")).findFirst();
        // A name that was not found is wrong where it was typed. Otherwise the remedy that is named says where to go.
        Optional<Form.Field> found =
                message.contains("There is no ") ? byValue.or(() -> byFlag) : byFlag.or(() -> byValue);
        Optional<Form.Field> field =
                found.or(() -> syntax.filter(any -> LINE.matcher(message).find() && !message.contains("Column '")));
        String worded = reworded(message, fields);
        return field.map(cause -> new Problem(
                        worded,
                        steps.entrySet().stream()
                                .filter(step -> step.getValue().contains(cause))
                                .findFirst()
                                .orElseThrow()
                                .getKey(),
                        cause.id()))
                .orElse(new Problem(worded, otherwise, ""));
    }

    /** Returns the message with the label of a field in place of each flag that one fills in. */
    static String reworded(String message, List<Form.Field> fields) {
        return FLAG.matcher(message)
                .replaceAll(flag -> Matcher.quoteReplacement(fields.stream()
                        .filter(field -> field.flag().equals(flag.group(1)))
                        .findFirst()
                        .map(field -> field.mentioned(flag.group(2)))
                        .orElse(flag.group())));
    }

    /** Returns the line of the model's syntax that the message names, or 0. */
    int line() {
        Matcher line = LINE.matcher(message);
        return field.endsWith("-syntax") && line.find() ? Integer.parseInt(line.group(1)) : 0;
    }

    /** The name is the field's value, an entry or a word of it, or what its template stands for. */
    private static boolean holds(Form.Field field, String name) {
        String value = field.value();
        int trait = value.indexOf(Triad.TRAIT);
        if (trait >= 0) {
            return name.startsWith(value.substring(0, trait))
                    && name.endsWith(value.substring(trait + Triad.TRAIT.length()));
        }
        return hasWord(value, name);
    }

    private static boolean hasWord(String text, String word) {
        return Pattern.compile("(?<![\\w.])" + Pattern.quote(word) + "(?!\\.?\\w)")
                .matcher(text)
                .find();
    }
}
