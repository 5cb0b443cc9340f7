package org.repmodel.io.internal.read.r;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.shared.Limits;

/** An R object, as far as it can be part of a data frame. */
record RValue(Content content, Map<String, RValue> attributes) {
    /** Stands for NULL, and for functions, environments and all else that holds no data. */
    static final RValue OTHER = new RValue(new Items(List.of(), List.of()), Map.of());

    /** The elements of a vector or list. */
    sealed interface Content {
        int length();
    }

    /** A logical, integer or double vector, in which NaN is NA. */
    record Numbers(int length, IntToDoubleFunction values, boolean logical) implements Content {
        double get(int index) {
            return values.applyAsDouble(index);
        }
    }

    /** A character vector, a single string or a symbol, in which null is NA. */
    record Strings(List<@Nullable String> values) implements Content {
        @Override
        public int length() {
            return values.size();
        }
    }

    /** A vector of this R type that was passed over. Its elements start at this byte of the unpacked file. */
    record Unread(int length, int type, long position) implements Content {}

    /** A list, or a pairlist with its tags. */
    record Items(List<RValue> values, List<String> tags) implements Content {
        @Override
        public int length() {
            return values.size();
        }
    }

    RValue attribute(String name) {
        return attributes.getOrDefault(name, OTHER);
    }

    boolean inherits(String className) {
        return attribute("class").strings().contains(className);
    }

    /** Returns the strings of a character vector, with NA spelt out, or none for any other object. */
    List<String> strings() {
        return content instanceof Strings strings
                ? strings.values().stream()
                        .map(value -> value == null ? "NA" : value)
                        .toList()
                : List.of();
    }

    /** Returns the numbers of a short numeric vector, or none for any other object. */
    double[] numbers() {
        return content instanceof Numbers numbers && numbers.length() <= Limits.CELL_BYTES
                ? IntStream.range(0, numbers.length()).mapToDouble(numbers::get).toArray()
                : new double[0];
    }

    List<RValue> items() {
        return content instanceof Items items ? items.values() : List.of();
    }

    /** Returns the items of a pairlist by their tags. */
    Map<String, RValue> tagged() {
        Map<String, RValue> tagged = new LinkedHashMap<>();
        if (content instanceof Items items) {
            for (int i = 0; i < items.tags().size(); i++) {
                tagged.put(items.tags().get(i), items.values().get(i));
            }
        }
        return tagged;
    }
}
