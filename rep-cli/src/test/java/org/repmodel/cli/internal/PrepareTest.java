package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the survey's own files to an analysis. */
class PrepareTest {

    private static final String WAVES = "examples/data/wave_1.csv examples/data/wave_2.csv"
            + " --where 'Status!=Survey Preview' --scales examples/data/scales.csv"
            + " --answers 'Strongly disagree,Disagree,Neutral,Agree,Strongly agree'";

    @TempDir
    Path directory;

    @BeforeEach
    void copyExamples() throws IOException {
        Run.withExamples(directory);
    }

    private JsonNode json(String command) throws IOException {
        return new ObjectMapper()
                .readTree(Run.of(directory, command + " --format json")
                        .succeeded()
                        .out());
    }

    /** The numbers are base R's, from cov(items, use = "pairwise"). */
    @Test
    void givesTheReliabilityOfEachScoreAndScale() throws IOException {
        JsonNode result = json("prepare " + WAVES);
        assertThat(result.path("n").asInt()).isEqualTo(160);
        assertThat(result.at("/scores/1/name").asText()).isEqualTo("A_C_warmth");
        assertThat(result.at("/scores/1/alpha").asDouble()).isCloseTo(0.7949067933, within(1e-9));
        assertThat(result.at("/scores/1/items/2/item_rest").asDouble()).isCloseTo(0.6300207544, within(1e-9));
        assertThat(result.at("/scales/0/alpha").asDouble()).isCloseTo(0.8362374219, within(1e-9));
        assertThat(result.at("/scales/0/items/2/item_rest").asDouble()).isCloseTo(0.7008921224, within(1e-9));
        assertThat(result.path("warnings").findValuesAsText("code")).containsExactly("rows-excluded");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fit | --p1 A_C_warmth,C_A_warmth --p2 B_C_warmth,D_A_warmth --group file | /fit/loglik",
                "sem | --syntax \"B_C_warmth ~ A_C_warmth + A_C_competence\" | /fit/loglik"
            })
    void theSavedScoresGiveTheSameResultAsTheRawFiles(String command, String model, String field) throws IOException {
        Run.of(directory, "prepare " + WAVES + " --out scored.csv").succeeded();
        JsonNode raw = json(command + " " + WAVES + " " + model).at(field);
        assertThat(raw.isNumber()).isTrue();
        assertThat(json(command + " scored.csv " + model).at(field)).isEqualTo(raw);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "examples/data/answers.csv --scales examples/data/scales.csv | add --missing=-99",
                "examples/data/wave_1.csv --scales examples/data/scales.csv | add --answers 'Strongly disagree,Disagree,",
                "examples/data/study.csv --scales examples/data/scales.csv | No scale has its items"
            })
    void savesNothingThatCouldNotBeScored(String arguments, String message) {
        Run run = Run.of(directory, "prepare " + arguments + " --out scored.csv");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(directory.resolve("scored.csv")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit --p1 A_C_warmth --p2 B_C_warmth", "sem --syntax B_C_warmth~A_C_warmth"})
    void noticesAClusterInTwoSpellings(String command) throws IOException {
        String study = Files.readString(directory.resolve("examples/data/study.csv"))
                .replaceAll("(?m)^\\d*(\\d),", "Team $1,");
        Files.writeString(directory.resolve("sound.csv"), study);
        Files.writeString(directory.resolve("slip.csv"), study.replaceFirst("Team 3", "Team3"));
        assertThat(json(command + " sound.csv --cluster session").findValuesAsText("code"))
                .doesNotContain("similar-groups");
        assertThat(json(command + " slip.csv --cluster session").findValuesAsText("code"))
                .contains("similar-groups");
    }

    @Test
    void namesAScaleThatItCouldNotScore() throws IOException {
        Files.writeString(
                directory.resolve("examples/data/scales.csv"), "humour,funny,no,1,5\n", StandardOpenOption.APPEND);
        assertThat(Run.of(directory, "prepare " + WAVES).succeeded().out()).contains("No score was made for humour");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prepare | wave_2.csv",
                "prepare | scales.csv",
                "sem --syntax \"B_C_warmth ~ A_C_warmth\" | wave_2.csv",
                "sem --syntax \"B_C_warmth ~ A_C_warmth\" | scales.csv"
            })
    void overwritesNoInput(String command, String file) {
        assertThat(Run.of(directory, command + " " + WAVES + " --out examples/data/" + file)
                        .err())
                .contains("would overwrite the input");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "study.csv --p1 A_C_warmth, C_A_warmth --p2 B_C_warmth,D_A_warmth | as A_C_warmth,C_A_warmth",
                "study.csv --p1 A_C_{trait} --p2 B_C_{trait} | --traits",
                "study.csv --p1 A_C_warmth,C_A_warmth | --p2",
                "wave_2.csv --p1 A_C_warmth --p2 B_C_warmth | --scales",
                "study.csv --p1 A_C_warmth --p2 B_C_warmth --moderator condition | --group"
            })
    void aNewcomersSlipNamesItsRemedy(String arguments, String remedy) {
        Run run = Run.of(directory, "fit examples/data/" + arguments);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(remedy).doesNotContainPattern("ReadOptions|Design\\.|Rep\\.");
    }
}
