package org.repmodel.io.internal.read.r;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;
import org.repmodel.io.internal.read.Binary;

/** The vectors that R saves in an alternative representation, such as 1:100 by its ends. */
final class CompactVectors {
    private static final long LONGEST = Limits.UNPACKED_BYTES / 8;
    private static final int MOST_DEFERRED = 1 << 24;

    private CompactVectors() {}

    static RValue expand(RValue info, RValue state, Map<String, RValue> attributes) throws IOException {
        String kind = info.items().isEmpty()
                ? ""
                : String.join("", info.items().get(0).strings());
        RValue.Content inner =
                (state.items().isEmpty() ? RValue.OTHER : state.items().get(0)).content();
        double[] sequence = state.numbers();
        if (kind.startsWith("compact_") && sequence.length == 3) {
            int length = Binary.count((long) sequence[0], LONGEST, "elements in a vector");
            return new RValue(new RValue.Numbers(length, i -> sequence[1] + i * sequence[2], false), attributes);
        }
        if (kind.equals("deferred_string") && inner instanceof RValue.Numbers numbers) {
            List<@Nullable String> texts = new ArrayList<>();
            int length = Binary.count(numbers.length(), MOST_DEFERRED, "numbers as text");
            for (int i = 0; i < length; i++) {
                texts.add(Double.isNaN(numbers.get(i)) ? null : Names.number(numbers.get(i)));
            }
            return new RValue(new RValue.Strings(texts), attributes);
        }
        return kind.startsWith("wrap_") ? new RValue(inner, attributes) : RValue.OTHER;
    }
}
