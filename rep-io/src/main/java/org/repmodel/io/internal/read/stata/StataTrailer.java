package org.repmodel.io.internal.read.stata;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.repmodel.io.internal.read.Binary;

/** What follows the rows of a Stata file: long strings and value labels. */
final class StataTrailer {
    private static final int LONGEST_LABEL_TABLE = 64 << 20;

    private final Map<List<Long>, byte[]> longStrings = new HashMap<>();
    private final Map<String, Map<Double, String>> labels = new HashMap<>();

    StataTrailer(Binary in, StataHeader header) throws IOException {
        if (!header.isTagged()) {
            while (!in.atEnd()) {
                readLabels(in, header);
            }
            return;
        }
        in.expect("</data><strls>");
        while (in.accept("GSO")) {
            long variable = in.int32();
            long row = header.release() == 117 ? in.int32() : in.int64();
            in.skip(1);
            longStrings.put(List.of(variable, row), in.text(in.int32()));
        }
        in.expect("</strls><value_labels>");
        while (in.accept("<lbl>")) {
            readLabels(in, header);
            in.expect("</lbl>");
        }
        in.expect("</value_labels></stata_dta>");
    }

    Optional<byte[]> longString(long variable, long row) {
        return Optional.ofNullable(longStrings.get(List.of(variable, row)));
    }

    Map<Double, String> labels(String name) {
        return labels.getOrDefault(name, Map.of());
    }

    /** A table is its count, the length of its texts, each text's offset, each value, and the texts. */
    private void readLabels(Binary in, StataHeader header) throws IOException {
        int length = Binary.count(in.int32(), LONGEST_LABEL_TABLE, "bytes of value labels");
        String name = header.readName(in);
        in.skip(3);
        if (length < 8) {
            throw new IOException("its value labels are damaged");
        }
        byte[] bytes = in.bytes(length);
        ByteBuffer table = ByteBuffer.wrap(bytes).order(in.order());
        int count = Binary.count(table.getInt(0), length / 8 - 1, "value labels");
        int texts = 8 + 8 * count;
        Map<Double, String> byValue = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int start = texts + Binary.count(table.getInt(8 + 4 * i), length - texts, "bytes before a value label");
            String label = header.decoder().decode(bytes, start, Binary.endOfText(bytes, start, length));
            byValue.put((double) table.getInt(8 + 4 * count + 4 * i), label);
        }
        labels.put(name, byValue);
    }
}
