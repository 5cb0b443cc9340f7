package org.repmodel.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.repmodel.api.InputException;
import org.repmodel.api.Message;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.data.Join;
import org.repmodel.api.data.ReadOptions;
import org.repmodel.io.internal.read.text.DelimitedReader;
import org.repmodel.io.shared.read.DataFiles;

/** The expected values are read off the small tables. */
class JoinTest {
    private static final DataFiles FILES = new DataFiles(List.of(new DelimitedReader()));
    private static final String RATINGS = "target,wave,x\nann,1,1\nbob,1,2\nann,2,3\ncy,1,4\n";

    @TempDir
    Path directory;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(directory.resolve(name), content);
    }

    private ReadOptions joining(String selves, ReadOptions options) throws IOException {
        return options.withJoin(
                Join.of(FILES.read(file("selves.csv", selves), ReadOptions.defaults()), "target", "id"));
    }

    private Dataset joined(String selves) throws IOException {
        return FILES.read(file("ratings.csv", RATINGS), joining(selves, ReadOptions.defaults()));
    }

    private static List<String> texts(Dataset data, String column) {
        return IntStream.range(0, data.rowCount())
                .mapToObj(data.column(column)::text)
                .toList();
    }

    @Test
    void everyRowStaysInItsPlaceAndAWholeMatchIsQuiet() throws IOException {
        Dataset data = joined("id,own\ncy,30\nann,10\nbob,20\n");

        assertThat(texts(data, "own")).containsExactly("10", "20", "10", "30");
        assertThat(texts(data, "x")).containsExactly("1", "2", "3", "4");
        assertThat(data.warnings()).isEmpty();
    }

    @Test
    void rowsWithoutAMatchAreKeptAndBothSidesAreCounted() throws IOException {
        Dataset data = joined("id,own\nANN,10\nb ob,20\ndee,40\n");

        assertThat(texts(data, "own")).containsExactly("10", null, "10", null);
        assertThat(data.warnings()).extracting(Warning::code).containsExactly("name-matched", "unmatched-rows");
        assertThat(data.warnings().get(1).message())
                .contains(
                        "2 of the data's 4 rows had no match ('bob', 'cy')",
                        "2 of that file's 3 went unused",
                        "'bob' and 'b ob'");
    }

    @Test
    void aKeyThatTheFileHasTwiceOrThatNeverMatchesIsRefused() {
        assertThatThrownBy(() -> joined("id,own\nann,1\nbob,2\nann,3\n"))
                .hasMessageContainingAll("'ann' twice", "line 2 and line 4");
        assertThatThrownBy(() -> joined("id,own\n1,1\n2,2\n")).hasMessageContainingAll("No row", "'ann'", "'1'");
    }

    @Test
    void anIdThatOneFileLacksMayHaveAnotherNameThere() {
        assertThatThrownBy(() -> joined("participant,own\nann,1\n"))
                .hasMessageContainingAll("no column 'id'", "selves.csv", "participant, own", "the data's name first");
    }

    @Test
    void aColumnThatBothHaveGetsTheFilesName() throws IOException {
        Dataset data = joined("id,X\nann,10\nbob,20\ncy,30\n");

        assertThat(texts(data, "x")).containsExactly("1", "2", "3", "4");
        assertThat(texts(data, "selves_X")).containsExactly("10", "20", "10", "30");
        assertThat(data.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("selves_X");
    }

    @Test
    void itFollowsStackingAndComesBeforeConditionsAndTakesTheCodes() throws IOException {
        ReadOptions options = ReadOptions.defaults()
                .withMissing(List.of("-99"))
                .withWhere("age>=18")
                .withColumns(List.of("own", "file"));
        List<Path> files = List.of(file("a.csv", RATINGS), file("b.csv", "target,x\ncy,5\nbob,6\n"));

        Dataset data = FILES.read(files, joining("id,own,age\nann,10,17\nbob,-99,20\ncy,30,30\n", options));

        assertThat(texts(data, "own")).containsExactly(null, "30", "30", null);
        assertThat(texts(data, "file")).containsExactly("a", "a", "b", "b");
    }

    @Test
    void aKeyHasSeveralColumnsAndAGapInItMatchesNothing() throws IOException {
        Dataset moods = FILES.read(
                file("moods.csv", "target,time,mood\nann,2,7\nann,1,6\n,1,9\n,1,9\n"), ReadOptions.defaults());
        Join join = Join.of(moods, List.of("target", "wave"), List.of("target", "time"));

        Dataset data = FILES.read(
                file("ratings.csv", RATINGS + ",1,5\n"), ReadOptions.defaults().withJoin(join));

        assertThat(texts(data, "mood")).containsExactly("6", null, "7", null, null);
    }

    @Test
    void aBadCellIsPlacedInTheJoinedFile() throws IOException {
        Dataset data = joined("id,own\ncy,30\nann,10\n\nbob,oops\n");

        Message error = catchThrowableOfType(InputException.class, () -> data.numeric("own"))
                .detail();

        assertThat(error.file().orElseThrow()).endsWith("selves.csv");
        assertThat(error.line()).hasValue(5);
    }

    @Test
    void anyShuffledTableGivesEachRowItsOwnValue() {
        Random random = new Random(1);
        for (int draw = 0; draw < 50; draw++) {
            List<Integer> ids = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
            Collections.shuffle(ids, random);
            double[] listed = ids.stream().limit(20).mapToDouble(id -> id).toArray();
            double[] targets = random.ints(100, 0, 30).asDoubleStream().toArray();
            Dataset table = Dataset.ofColumns(Map.of(
                    "id",
                    listed,
                    "twice",
                    Arrays.stream(listed).map(id -> 2 * id).toArray()));

            Dataset data = Dataset.ofColumns(Map.of("id", targets))
                    .prepared(ReadOptions.defaults().withJoin(Join.of(table, "id", "id")));

            assertThat(IntStream.range(0, data.rowCount())
                            .mapToDouble(data.column("twice")::number)
                            .toArray())
                    .containsExactly(Arrays.stream(targets)
                            .map(id -> ids.indexOf((int) id) < 20 ? 2 * id : Double.NaN)
                            .toArray());
        }
    }

    @Test
    void copiesWithoutAnIdAreNotSaidToBeUsed() throws IOException {
        String people = IntStream.range(0, 20)
                .mapToObj(row -> "p" + row + "," + row + ".5," + row + "1\n")
                .collect(Collectors.joining());

        assertThat(joined("id,own,age\nann,1.25,30\n" + people + ",2.25,40\n,2.25,40\n")
                        .warnings())
                .extracting(warning -> warning.code())
                .containsExactly("unmatched-rows");
    }
}
