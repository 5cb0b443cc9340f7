package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.DataReader;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.api.data.ReadRequest;
import org.repmodel.io.internal.read.text.DelimitedReader;
import org.repmodel.io.shared.read.DataFiles;

class PluginReaderTest {
    /** Claims a kind of text, and builds its data set without a table builder. */
    private record Marked(String id) implements DataReader {
        @Override
        public String description() {
            return "marked text";
        }

        @Override
        public Match recognise(byte[] head) {
            return head[0] == '!' ? Match.CERTAIN : Match.NO;
        }

        @Override
        public Dataset read(ReadRequest request) {
            return Dataset.of(List.of(Column.numeric("x", 1, -99), Column.numeric("y", 3, 4)));
        }
    }

    private static Dataset read(DataReader... readers) {
        ReadOptions options = ReadOptions.defaults().withMissing(List.of("-99")).withColumns(List.of("x"));
        return new DataFiles(List.of(readers)).read(new ByteArrayInputStream(new byte[] {'!'}), "study", options);
    }

    @Test
    void aPluginOutranksDelimitedTextAndGetsTheOptionsApplied() {
        Dataset data = read(new DelimitedReader(), new Marked("marked"));
        assertThat(data.source().format()).isEqualTo("marked");
        assertThat(data.source().columnNames()).containsExactly("x", "y");
        assertThat(data.columns()).hasSize(1);
        assertThat(Reading.numbers(data, "x")).containsExactly(1, Double.NaN);
    }

    @Test
    void twoEquallySureReadersAreAnError() {
        assertThatThrownBy(() -> read(new Marked("one"), new Marked("two"))).hasMessageContaining("one, two");
    }
}
