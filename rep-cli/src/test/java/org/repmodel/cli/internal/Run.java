package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
record Run(int exit, String out, String err) {
    /** The project's root, which is the tests' working directory. */
    static final Path ROOT = Path.of("").toAbsolutePath();

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    static Run of(Path directory, List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintStream(out), new PrintStream(err), directory);
        int exit = new Cli(terminal).run(args.toArray(new String[0]));
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command as a shell would split it. */
    static Run of(Path directory, String line) {
        return of(
                directory,
                WORD.matcher(line.replace("\\\n", " "))
                        .results()
                        .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                        .toList());
    }

    /** Copies the bundled examples into a directory, so that commands can write there. */
    static Path withExamples(Path directory) throws IOException {
        for (String folder : List.of("examples/data", "examples/models")) {
            Files.createDirectories(directory.resolve(folder));
            try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
                for (Path file : files.toList()) {
                    Files.copy(file, directory.resolve(ROOT.relativize(file)));
                }
            }
        }
        return directory;
    }

    Run succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }
}
