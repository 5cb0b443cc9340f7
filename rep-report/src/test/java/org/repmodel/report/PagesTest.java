package org.repmodel.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.meta.MetaAnalysisRequest;
import org.repmodel.api.model.SemModel;
import org.repmodel.sdk.Rep;

/** Reports of a real study's size, on a letter page with margins of an inch. */
class PagesTest {
    private static final Path PDFLATEX = Path.of("/usr/bin/pdflatex");
    private static final double PAGE_POINTS = 6.5 * 72;

    private static final List<Named<Report>> REPORTS = Stream.concat(
                    Stream.of(Example.values()).map(example -> Named.of(example.name(), example.report())), large())
            .toList();

    private static Stream<Named<Report>> large() {
        List<String> traits =
                List.of("agreeableness", "conscientiousness", "extraversion", "honesty", "neuroticism", "openness");
        List<String> factors = List.of(
                "perceived_supervisor_support",
                "psychological_safety_climate",
                "organisational_identification",
                "intention_to_leave_the_company",
                "counterproductive_behaviour");
        Rep rep = Example.rep();
        return Stream.of(
                Named.of(
                        "six traits in four groups",
                        Report.of(rep.fitTraits(
                                new Studies(1, 200).ratings(traits, 4, false),
                                Studies.consensus("{trait}")
                                        .self("self1{trait}", "self2{trait}")
                                        .group("group")
                                        .build(),
                                traits,
                                FitOptions.defaults()))),
                Named.of(
                        "a moderator in seven groups",
                        Report.of(rep.fit(
                                new Studies(2, 420).ratings(List.of(""), 7, false),
                                Studies.consensus("")
                                        .moderator("empathy")
                                        .group("group")
                                        .build()))),
                Named.of(
                        "66 effects",
                        Report.of(rep.metaAnalysis(
                                new Studies(3, 66).effects(),
                                MetaAnalysisRequest.ofVariances("y", "v", "study")
                                        .withModerator("kind")))),
                Named.of(
                        "five factors",
                        Report.of(
                                rep.sem(
                                        new Studies(4, 400).items(factors, 2),
                                        SemModel.of(Studies.chain(factors)).withGroup("group")),
                                ReportOptions.defaults().withAllParameters(true))));
    }

    static List<Named<Report>> reports() {
        return REPORTS;
    }

    @ParameterizedTest
    @MethodSource("reports")
    void noTextOfAFigureIsBelowEightPoints(Report report) {
        for (Figure figure : report.figures()) {
            Element svg = Jsoup.parse(figure.svg()).selectFirst("svg");
            // A pixel is 3/4 of a point. Of the page's nine inches, a caption and a note take 1.7.
            double scale = Math.min(
                    0.75,
                    Math.min(
                            PAGE_POINTS / Double.parseDouble(svg.attr("width")),
                            7.3 * 72 / Double.parseDouble(svg.attr("height"))));
            assertThat(svg.select("text"))
                    .as(figure.name())
                    .isNotEmpty()
                    .allMatch(text -> scale * Double.parseDouble(text.attr("font-size")) >= 8);
        }
    }

    @Test
    void aLongForestContinuesAndLosesNoEffect() {
        Document page = Jsoup.parse(REPORTS.get(REPORTS.size() - 2).getPayload().render(Format.HTML));
        assertThat(page.select("figcaption b").eachText())
                .containsSubsequence("Figure 1", "Figure 1 (continued)", "Figure 2", "Table 1");
        assertThat(page.select("svg text").eachText())
                .contains("Prediction interval")
                .filteredOn(text -> text.startsWith("National"))
                .hasSize(66);
    }

    /** Without Times, a word processor takes DejaVu Serif, in which a number that is too wide would break in two. */
    @ParameterizedTest
    @MethodSource("reports")
    void wordTablesFitThePageAndBreakNoWordInAWideFont(Report report) throws IOException {
        Font font = wideFont();
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(report.bytes(Format.DOCX)))) {
            for (XWPFTable table : word.getTables()) {
                assertThat(table.getRow(0).isRepeatHeader()).isTrue();
                assertThat(table.getRow(0).getTableCells().stream()
                                        .mapToInt(XWPFTableCell::getWidth)
                                        .sum()
                                / 20.0)
                        .isLessThanOrEqualTo(PAGE_POINTS);
                table.getRows().forEach(row -> row.getTableCells().forEach(cell -> assertWordsFit(cell, font)));
            }
        }
    }

    private static Font wideFont() {
        try {
            Font font = new Font("DejaVu Serif", Font.PLAIN, 100);
            return font.getFamily(Locale.ROOT).equals(font.getName())
                    ? font
                    : Assumptions.abort("DejaVu Serif is not installed.");
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return Assumptions.abort("Java finds no fonts.");
        }
    }

    private static void assertWordsFit(XWPFTableCell cell, Font font) {
        int points = Integer.parseInt(cell.getParagraphs().get(0).getStyle().replace("Cell", ""));
        assertThat(points).isGreaterThanOrEqualTo(8);
        boolean number = cell.getText().matches("[\\[\\]<>−\\d., ]+");
        for (String word :
                number ? List.of(cell.getText()) : List.of(cell.getText().split(" ", -1))) {
            double width = font.getStringBounds(word, new FontRenderContext(null, true, true))
                            .getWidth()
                    * points
                    / 100;
            assertThat(width).as(word).isLessThanOrEqualTo((cell.getWidth() - 100) / 20.0);
        }
    }

    @Test
    void latexCompilesWithNoOverfullBox(@TempDir Path directory) throws IOException, InterruptedException {
        Assumptions.assumeTrue(Files.isExecutable(PDFLATEX), "The test of LaTeX needs " + PDFLATEX);
        String body = REPORTS.stream()
                .map(report -> report.getPayload().render(Format.LATEX))
                .collect(Collectors.joining("\\clearpage\n"));
        Files.writeString(
                directory.resolve("all.tex"),
                "\\documentclass{article}\\usepackage{booktabs,longtable}\\begin{document}\n" + body
                        + "\\end{document}\n");
        Process latex = new ProcessBuilder(PDFLATEX.toString(), "-interaction=nonstopmode", "-draftmode", "all.tex")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(log.lines()).noneMatch(line -> line.startsWith("!") || line.contains("Overfull"));
        assertThat(latex.waitFor()).isZero();
    }

    @Test
    void fiveFactorsWithLongNamesHaveAPathDiagramAndNoTableInHalves() {
        List<String> factors = Stream.of(
                        "agreeableness",
                        "conscientiousness",
                        "extraversion",
                        "negative_emotionality",
                        "open_mindedness")
                .map(name -> "perceived_" + name)
                .toList();
        String paths = "%1$s ~ %3$s + %4$s; %2$s ~ %1$s + %5$s".formatted(factors.toArray());
        Report report = Report.of(Example.rep()
                .sem(new Studies(5, 300).items(factors, 1), SemModel.of(Studies.measurement(factors) + paths)));

        assertThat(report.figures()).extracting(Figure::name).contains("path-diagram");
        assertThat(report.render(Format.LATEX)).contains("\\caption{Paths}").doesNotContain("Paths (continued)");
    }
}
