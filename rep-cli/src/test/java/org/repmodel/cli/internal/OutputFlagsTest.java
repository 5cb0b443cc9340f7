package org.repmodel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFlagsTest {
    private static final String FIT =
            "fit examples/data/study.csv --p1 A_C_warmth,C_A_warmth --p2 B_C_warmth,D_A_warmth";
    private static final String META =
            "meta-analysis examples/data/effects.csv --effect z --variance v --cluster study --trim-fill --format html";

    @TempDir
    Path directory;

    @BeforeEach
    void copyExamples() throws IOException {
        Run.withExamples(directory);
    }

    private String printed(String line) {
        return Run.of(directory, line).succeeded().out();
    }

    @ParameterizedTest
    @CsvSource({
        "txt, Hearsay consensus",
        "md, # Hearsay consensus",
        "tex, % Needs",
        "html, <!DOCTYPE html>",
        "R, # Repeats in lavaan",
        "json, {",
        "docx, PK"
    })
    void theExtensionChoosesTheFormat(String extension, String start) throws IOException {
        assertThat(printed(FIT + " --out new/report." + extension)).startsWith("Hearsay consensus");
        assertThat(Files.readString(directory.resolve("new/report." + extension), StandardCharsets.ISO_8859_1))
                .startsWith(start);
    }

    @Test
    void onlyASavedCsvHasAByteOrderMark() throws IOException {
        String csv = printed(FIT + " --format csv --out tables.csv");
        assertThat(csv).startsWith("Main effects,");
        assertThat(Files.readString(directory.resolve("tables.csv"))).isEqualTo('\uFEFF' + csv);
    }

    @Test
    void wordCannotBePrinted() {
        Run run = Run.of(directory, FIT + " --format docx");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("--out report.docx");
    }

    @Test
    void theFunnelAndForestPlotsFollowTheirFlags() {
        assertThat(printed(META))
                .contains(">Study 35<", "Each point is one effect.")
                .doesNotContain(">Density<");
        assertThat(printed(META + " --aggregate")).contains(">Filled<", "Each point is one cluster mean.");
        assertThat(printed(META + " --aggregate --funnel-density --no-funnel-filled --label informant"))
                .contains(">Density<", ">stranger<")
                .doesNotContain(">Filled<");
    }

    @Test
    void plainTextLoadsNoDrawingCode() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(FIT.split(" ", -1)));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(lines)
                .filteredOn(line -> line.contains(" org.repmodel.report.internal.render.PlainText "))
                .isNotEmpty();
        assertThat(lines)
                .filteredOn(line -> line.matches(
                        ".*] (java\\.awt|javax\\.imageio|org\\.repmodel\\.report\\.internal\\.(plot|drawing))\\..*"))
                .isEmpty();
    }
}
