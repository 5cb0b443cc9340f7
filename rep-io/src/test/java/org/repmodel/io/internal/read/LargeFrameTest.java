package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;

/** An R data frame that is larger than this module's test heap of 256 MB, written as "R Internals" describes. */
class LargeFrameTest {

    private static final int ROWS = 100_000;
    private static final int COLUMNS = 400;

    private static final int SYMBOL = 1;
    private static final int TAGGED_PAIR = 2 | 1 << 10;
    private static final int STRING = 9;
    private static final int INTEGERS = 13;
    private static final int STRINGS = 16;
    private static final int LIST_WITH_ATTRIBUTES = 19 | 1 << 9;
    private static final int NULL = 254;

    @TempDir
    Path directory;

    private static void integers(DataOutputStream out, int... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        out.write(bytes.array());
    }

    private static void strings(DataOutputStream out, List<String> texts) throws IOException {
        integers(out, STRINGS, texts.size());
        for (String text : texts) {
            integers(out, STRING, text.length());
            out.writeBytes(text);
        }
    }

    private static void attribute(DataOutputStream out, String name) throws IOException {
        integers(out, TAGGED_PAIR, SYMBOL, STRING, name.length());
        out.writeBytes(name);
    }

    @Test
    void onlyTheColumnsInUseAreKept() throws IOException {
        Path file = directory.resolve("large.rds");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeBytes("X\n");
            integers(out, 2, 0, 0, LIST_WITH_ATTRIBUTES, COLUMNS);
            for (int column = 0; column < COLUMNS; column++) {
                if (column % 100 == 50) {
                    strings(out, Collections.nCopies(ROWS, "text" + column));
                } else {
                    integers(out, INTEGERS, ROWS);
                    integers(out, IntStream.range(column, column + ROWS).toArray());
                }
            }
            attribute(out, "names");
            strings(
                    out,
                    IntStream.range(0, COLUMNS).mapToObj(column -> "q" + column).toList());
            attribute(out, "class");
            strings(out, List.of("data.frame"));
            attribute(out, "row.names");
            integers(out, INTEGERS, 2, Integer.MIN_VALUE, -ROWS, NULL);
        }

        Dataset data = Reading.FILES.read(file, ReadOptions.defaults().withColumns(List.of("q399", "q250", "q1")));
        assertThat(data.rowCount()).isEqualTo(ROWS);
        assertThat(data.numeric("q1").number(5)).isEqualTo(6);
        assertThat(data.numeric("q399").number(ROWS - 1)).isEqualTo(398 + ROWS);
        assertThat(data.column("q250").levels()).containsExactly("text250");
    }
}
