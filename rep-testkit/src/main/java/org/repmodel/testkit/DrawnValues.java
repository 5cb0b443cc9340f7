package org.repmodel.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.repmodel.api.InputException;
import org.repmodel.api.option.Option;
import org.repmodel.api.option.Values;

/**
 * Draws values for options at random, with the kinds of text that break careless code: commas, quotes, backslashes,
 * separators and letters outside ASCII.
 *
 * @since 1.2
 */
public final class DrawnValues {
    private static final List<String> PIECES = List.of(
            "a", "B2", "x y", ",", "\\", "\\,", "=", "; ", ";", ":", "'", "\"", "-", "--se", "%s", "{0}", "é", "χ²",
            "名", "#", "<b>", "&", "$1", "@");

    /** No word of those pieces names an encoding. */
    private static final List<String> ENCODINGS = List.of("UTF-8", "windows-1250", "latin1");

    /** Only the option knows its form, so texts are tried until it takes one. */
    private static final int ATTEMPTS = 50;

    private DrawnValues() {}

    /** Returns a text that the option accepts, or nothing if none was found. It draws no files. */
    public static Optional<String> text(Option<?> option, Random random) {
        boolean isFile = option.kind() == Option.Kind.INPUT_FILE || option.kind() == Option.Kind.OUTPUT_FILE;
        return isFile
                ? Optional.empty()
                : IntStream.range(0, ATTEMPTS)
                        .mapToObj(attempt -> canonical(option, candidate(option, random)))
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    /** Returns these values with one option's texts drawn anew. */
    public static Values with(Values values, Option<?> option, Random random) {
        List<String> texts = new ArrayList<>();
        for (int count = option.repeats() ? 1 + random.nextInt(2) : 1; count > 0; count--) {
            text(option, random).ifPresent(texts::add);
        }
        return texts.isEmpty() ? values : values.withTexts(option.name(), texts);
    }

    private static <T> Optional<String> canonical(Option<T> option, String text) {
        try {
            return Optional.of(option.format(option.parse(text)));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static String candidate(Option<?> option, Random random) {
        StringJoiner entries = new StringJoiner(",");
        int shape = random.nextInt(5);
        for (int count = option.isList() ? 1 + random.nextInt(3) : 1; count > 0; count--) {
            entries.add(entry(option, shape, random));
        }
        return entries.toString();
    }

    private static String entry(Option<?> option, int shape, Random random) {
        List<String> choices = List.copyOf(option.choices().keySet());
        if (!choices.isEmpty()) {
            return choices.get(random.nextInt(choices.size()));
        }
        return switch (option.kind()) {
            case SWITCH -> "true";
            case NUMBER -> number(random);
            default ->
                switch (shape) {
                    case 0 -> word(random) + "=" + word(random);
                    case 1 -> word(random) + "=" + number(random);
                    case 2 -> ENCODINGS.get(random.nextInt(ENCODINGS.size()));
                    default -> word(random);
                };
        };
    }

    private static String number(Random random) {
        return random.nextBoolean() ? String.valueOf(2 + random.nextInt(50)) : String.valueOf(random.nextDouble());
    }

    private static String word(Random random) {
        StringBuilder word = new StringBuilder();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            word.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return word.toString().strip();
    }
}
