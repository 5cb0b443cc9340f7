package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** A Java caller reads of methods, and the command line of flags. */
class FlagNamesTest {
    private static final List<String> LIBRARIES = List.of(
            "api",
            "common",
            "numerics",
            "models",
            "idmod",
            "groupmod",
            "estimators",
            "io",
            "metaanalysis",
            "profile",
            "socialaccuracy",
            "sdk");
    private static final List<String> PACKAGES = List.of(
            "api.data",
            "api.estimation",
            "api.meta",
            "api.model",
            "api.profile",
            "api.report",
            "report",
            "sdk",
            "socialaccuracy");
    private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Use FitOptions.withDraws.                                     | Use --draws.
        FitOptions.withStandardErrors(StandardErrors.JACKKNIFE) helps | --se jackknife helps
        ReadOptions.withMissing(List.of("-99", "n/a"))                | --missing=-99,n/a
        ReadOptions.withWhere("place=St. Anne's (old)")               | --where 'place=St. Anne'\\''s (old)'
        The column Sepal.length is empty.                             | The column Sepal.length is empty.
        """)
    void aCallBecomesItsFlag(String message, String expected) {
        assertThat(FlagNames.translate(message)).isEqualTo(expected);
    }

    @Test
    void everyMethodThatAFlagMirrorsExists() {
        assertThat(FlagNames.options().keySet()).allMatch(FlagNamesTest::exists);
    }

    @Test
    void noLibraryMessageNamesAFlag() throws IOException {
        assertThat(literals().stream()
                        .filter(Pattern.compile("(?<![-\\w<!])--[a-z]").asPredicate()))
                .isEmpty();
    }

    @Test
    void everyOptionThatAMessageNamesHasItsFlag() throws IOException {
        Pattern option = Pattern.compile("\\b[A-Z]\\w+(\\.[A-Z]\\w+)?\\.with[A-Z]\\w*");
        Stream<String> named = literals().stream()
                .flatMap(literal -> option.matcher(literal).results())
                .map(MatchResult::group);

        assertThat(named.distinct().filter(method -> !FlagNames.options().containsKey(method)))
                .isEmpty();
    }

    /** Looks for a method such as {@code Design.Builder.p1} in each public package. */
    private static boolean exists(String method) {
        int dot = method.lastIndexOf('.');
        String type = method.substring(0, dot).replace('.', '$');
        return PACKAGES.stream()
                .flatMap(name ->
                        ReflectionSupport.tryToLoadClass("org.repmodel." + name + "." + type).toOptional().stream())
                .flatMap(found -> Stream.of(found.getMethods()))
                .anyMatch(any -> any.getName().equals(method.substring(dot + 1)));
    }

    private static List<String> literals() throws IOException {
        List<String> literals = new ArrayList<>();
        for (String library : LIBRARIES) {
            try (Stream<Path> files = Files.walk(Run.ROOT.resolve("rep-" + library + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    LITERAL.matcher(Files.readString(file)).results().forEach(found -> literals.add(found.group()));
                }
            }
        }
        return literals;
    }
}
