package org.repmodel.io.shared.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Compares the numbers of two results. Fields and rows that only one of them has are passed over. */
final class Differences {
    /** Searches end within a ten-thousandth of a standard error, which may differ between releases. */
    private static final double TOLERANCE = 1e-4;

    private static final List<String> IDENTITY =
            List.of("trait", "name", "lhs", "op", "rhs", "group", "scale", "at", "first", "second");

    private Differences() {}

    static List<String> between(JsonNode saved, JsonNode repeated) {
        List<String> found = new ArrayList<>();
        compare(saved, repeated, "", found);
        return found;
    }

    private static void compare(JsonNode saved, JsonNode repeated, String path, List<String> found) {
        if (saved.isNumber() && (repeated.isNumber() || repeated.isNull())) {
            if (repeated.isNull()
                    || Math.abs(saved.asDouble() - repeated.asDouble())
                            > TOLERANCE * (1 + Math.abs(saved.asDouble()))) {
                found.add(path + " was " + rounded(saved) + ", and is now " + rounded(repeated));
            }
        } else if (saved.isObject()) {
            saved.properties()
                    .forEach(field -> compare(
                            field.getValue(),
                            repeated.path(field.getKey()),
                            path + (path.isEmpty() ? "" : ".") + field.getKey(),
                            found));
        } else if (saved.isArray()) {
            for (int i = 0; i < saved.size(); i++) {
                String identity = identity(saved.get(i));
                if (identity.equals(identity(repeated.path(i)))) {
                    compare(
                            saved.get(i),
                            repeated.path(i),
                            path + "[" + (identity.isEmpty() ? String.valueOf(i) : identity) + "]",
                            found);
                }
            }
        }
    }

    private static String identity(JsonNode row) {
        return IDENTITY.stream()
                .map(row::path)
                .filter(JsonNode::isTextual)
                .map(JsonNode::textValue)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static String rounded(JsonNode number) {
        return number.isNull()
                ? "undefined"
                : number.decimalValue()
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
