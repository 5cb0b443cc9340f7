package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Command lines on simulated data, with the numbers of the independent program that each case names as its source. */
class ReferenceCasesTest {
    private static final Path REFERENCE = Run.ROOT.resolve("rep-cli/src/test/resources/reference");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> KEYS = List.of("name", "group", "scale", "at", "code", "op", "label", "level");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.walk(REFERENCE.resolve("cases"))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> REFERENCE.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithItsSource(String file) throws IOException {
        JsonNode reference = JSON.readTree(REFERENCE.resolve(file).toFile());
        List<String> args = new ArrayList<>();
        reference.get("args").forEach(arg -> args.add(arg.asText().replaceFirst("^@", "")));
        args.addAll(List.of("--format", "json"));
        Run run = Run.of(REFERENCE, args);

        assertThat(run.exit()).as(run.err()).isEqualTo(reference.path("exit").asInt(0));
        reference.path("stderr").forEach(phrase -> assertThat(run.err()).containsIgnoringCase(phrase.asText()));
        if (reference.has("expect")) {
            assertHolds(
                    JSON.readTree(run.out()),
                    reference.get("expect"),
                    "",
                    reference.path("tolerance").asDouble(2e-4));
        }
    }

    /** The tolerance is relative, but does not grow past values of 10, and has a floor near zero. */
    private static void assertHolds(JsonNode actual, JsonNode expected, String path, double tolerance) {
        if (expected.isNumber()) {
            double size = Math.abs(expected.asDouble());
            assertThat(actual.asDouble(Double.NaN))
                    .as(path)
                    .isCloseTo(expected.asDouble(), within(tolerance * (Math.min(size, 10) + 0.1) + 1e-7 * size));
        } else if (expected.isObject()) {
            expected.properties().stream()
                    .filter(field -> !Set.of("lhs", "rhs").contains(field.getKey()))
                    .forEach(field -> assertHolds(
                            actual.path(field.getKey()), field.getValue(), path + "." + field.getKey(), tolerance));
        } else if (expected.path(0).isObject()) {
            expected.forEach(row -> assertHolds(find(actual, row), row, path + key(row, row), tolerance));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(actual.get(i), expected.get(i), path, tolerance));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    private static JsonNode find(JsonNode rows, JsonNode wanted) {
        for (JsonNode row : rows) {
            if (key(row, wanted).equals(key(wanted, wanted))) {
                return row;
            }
        }
        throw new AssertionError("There is no row " + key(wanted, wanted));
    }

    /** Returns the fields of a row by which {@code wanted} is known. A covariance's sides come in either order. */
    private static List<String> key(JsonNode row, JsonNode wanted) {
        Stream<String> sides = Stream.of("lhs", "rhs")
                .filter(wanted::has)
                .map(side -> row.path(side).asText());
        return Stream.concat(
                        KEYS.stream()
                                .filter(wanted::has)
                                .map(field -> row.path(field).asText()),
                        wanted.path("op").asText().equals("~~") ? sides.sorted() : sides)
                .toList();
    }
}
