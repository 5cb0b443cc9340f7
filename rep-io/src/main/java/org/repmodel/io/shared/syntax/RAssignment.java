package org.repmodel.io.shared.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off R's {@code model <- '…'} from syntax that was pasted with it. Lines and columns stay where they are. */
final class RAssignment {
    private static final Pattern OPENING =
            Pattern.compile("(?:[\\s\\uFEFF]++|#[^\\n]*+)*+(?:[\\p{L}\\p{N}._$]++\\s*+(?:<-|=)\\s*+)?(['\"])");
    private static final Pattern TRAILER = Pattern.compile("(?:[\\s;]++|#[^\\n]*+)*+");

    private RAssignment() {}

    static String unwrapped(String text) {
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return text;
        }
        char quote = text.charAt(opening.end() - 1);
        StringBuilder inner = new StringBuilder(opening.group().replaceAll("[^\\n]", " "));
        for (int position = opening.end(); position < text.length(); position++) {
            char character = text.charAt(position);
            if (character == quote) {
                requireEnd(text, position + 1);
                return inner.toString();
            }
            if (character == '\\' && position + 1 < text.length()) {
                char escaped = text.charAt(++position);
                inner.append(
                        switch (escaped) {
                            case 'n' -> "\n";
                            case 't' -> "  ";
                            default -> String.valueOf(escaped);
                        });
            } else {
                inner.append(character);
            }
        }
        throw at(text, opening.end() - 1).error("the " + quote + " that opens the model is never closed.");
    }

    private static void requireEnd(String text, int from) {
        Matcher trailer = TRAILER.matcher(text).region(from, text.length());
        if (trailer.lookingAt() && trailer.end() < text.length()) {
            throw at(text, trailer.end())
                    .error(
                            "there is more after the quote that closes the model. Give the model alone, without other R code.");
        }
    }

    private static Token at(String text, int position) {
        long line = text.chars()
                        .limit(position)
                        .filter(character -> character == '\n')
                        .count()
                + 1;
        return new Token(Token.Kind.SYMBOL, "", (int) line, position - text.lastIndexOf('\n', position - 1));
    }
}
