package org.repmodel.io.internal.read.sas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The packed rows are put together from the command tables; Parso 2.0.14 expands them to the same bytes. */
class CompressionTest {
    private static void assertExpands(Compression compression, String packed, String row) throws IOException {
        ByteBuffer expanded = compression.expand(ByteBuffer.wrap(HexFormat.of().parseHex(packed)), row.length());
        assertThat(new String(expanded.array(), StandardCharsets.US_ASCII)).isEqualTo(row);
    }

    @Test
    void expandsRuns() throws IOException {
        assertExpands(
                Compression.RUN_LENGTH,
                "816162" + "c178" + "e0" + "f1" + "d0" + "6102" + "400179" + "0001" + "7a".repeat(65),
                "abxxxx  \0\0\0@@" + " ".repeat(275) + "y".repeat(19) + "z".repeat(65));
    }

    @Test
    void expandsRunsAndRepeatedPatterns() throws IOException {
        assertExpands(
                Compression.ROSS,
                "1e00" + "616263" + "3000" + "0178" + "110179" + "2b0201",
                "abcabc" + "xxxx" + "y".repeat(36) + "abcabcxxxxyyyyyyy");
    }

    @Test
    void refusesARowThatComesOutShort() {
        assertThatThrownBy(() -> assertExpands(Compression.RUN_LENGTH, "e0", "   "))
                .hasMessageContaining("damaged");
    }
}
