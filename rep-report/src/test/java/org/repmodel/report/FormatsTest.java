package org.repmodel.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.repmodel.api.InputException;
import org.repmodel.api.Warning;
import org.repmodel.api.data.Column;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.SemModel;
import org.repmodel.api.model.SyntaxOptions;
import org.repmodel.api.report.Text;
import org.repmodel.common.shared.Presentation;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Every kind of result in every format, each read back by a parser that is not ours. */
class FormatsTest {
    /** Returns the text of every cell below the heads and sections, as the document holds it before any format does. */
    private static Set<String> cells(Example example) {
        return Presentation.document(example.result(), ReportOptions.defaults()).tables().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.section())
                .flatMap(row -> row.cells().stream())
                .map(Text::typeset)
                .map(FormatsTest::plain)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Evens out the typography that differs between formats. */
    private static String plain(String text) {
        return text.replace('−', '-').replace('ᵃ', 'a');
    }

    private static void assertShowsEveryCell(Example example, Stream<String> shown) {
        assertThat(shown.map(FormatsTest::plain)).containsAll(cells(example));
    }

    @ParameterizedTest
    @EnumSource
    void textFitsATerminal(Example example) {
        String text = example.report().render(Format.TEXT);
        assertThat(text).doesNotContain("NaN", "null", "Infinity", "{}", "Optional");
        assertThat(text.lines().filter(line -> example != Example.MODEL || line.startsWith("#")))
                .allMatch(line -> line.length() <= 100);
        String all = Report.of(example.result(), ReportOptions.defaults().withAllParameters(true))
                .render(Format.TEXT);
        assertThat(all.replaceAll("\\s+", " ")).contains(example.text);
    }

    @ParameterizedTest
    @EnumSource
    void htmlHoldsOnlyItsOwnMarkupAndLoadsNothing(Example example) {
        Document page = Jsoup.parse(example.report().render(Format.HTML));
        assertShowsEveryCell(example, page.select("td, th").stream().map(Element::text));
        assertThat(page.text()).contains(example.text);
        assertThat(page.select("script, link, img, iframe, [href], [src], b:not(figcaption > b)"))
                .isEmpty();
        assertThat(page.select("style").html()).doesNotContain("url(", "@import");
        assertThat(page.select("svg"))
                .allMatch(svg -> !svg.select("desc").text().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void markdownReadsBackAsTheSameText(Example example) {
        var tables = List.of(TablesExtension.create());
        var parsed = Parser.builder()
                .extensions(tables)
                .build()
                .parse(example.report().render(Format.MARKDOWN));
        Document page =
                Jsoup.parse(HtmlRenderer.builder().extensions(tables).build().render(parsed));
        assertShowsEveryCell(example, page.select("td").stream().map(Element::text));
        assertThat(page.text()).contains(example.text);
        assertThat(page.select("b, i, a")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void csvHasNoCellThatASpreadsheetWouldEvaluate(Example example) {
        List<CsvRecord> rows = CsvReader.builder().ofCsvRecord(example.report().render(Format.CSV)).stream()
                .toList();
        List<String> fields =
                rows.stream().flatMap(row -> row.getFields().stream()).toList();
        assertThat(rows).allMatch(row -> row.getFieldCount() == rows.get(0).getFieldCount());
        assertThat(fields)
                .filteredOn(field -> field.matches("\\s*[-=+@].*"))
                .allMatch(field -> field.matches("-[\\d.]+"));
        assertShowsEveryCell(example, fields.stream().map(field -> field.replaceFirst("^'(?=[-=])", "")));
    }

    @ParameterizedTest
    @EnumSource
    void latexEscapesWhatIsSpecialAndKeepsItsColumns(Example example) {
        String latex = example.report().render(Format.LATEX);
        assertThat(latex)
                .contains("$<$b$>$a\\_b\\_ \\& 5\\% \\texttt{\\char34}x\\texttt{\\char34} *y* \\$z\\textbackslash{}");
        String bare = latex.substring(latex.indexOf('\n')).replaceAll("\\\\[\\\\&%$#_{}]", "");
        assertThat(bare).doesNotContain("%", "#", "_", "^", "\"");
        // A tilde is a tie in the findings, and nowhere else.
        assertThat(bare.lines().filter(line -> !line.startsWith("{\\sloppy"))).noneMatch(line -> line.contains("~"));
        assertThat(count(bare, '{')).isEqualTo(count(bare, '}'));
        assertThat(bare.lines()).allMatch(line -> count(line, '$') % 2 == 0);
        long columns = 0;
        for (String line : bare.lines().toList()) {
            if (line.matches("\\\\begin\\{(tabular|longtable)}.*")) {
                columns = line.substring(line.indexOf('}'))
                        .replaceAll("[^lr]", "")
                        .length();
            } else if (line.contains("&") && !line.contains("\\multicolumn")) {
                assertThat(count(line, '&') + 1).as(line).isEqualTo(columns);
            }
        }
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }

    @ParameterizedTest
    @EnumSource
    void wordReadsBackWithPoi(Example example) throws IOException {
        List<Warning> lacking = new ArrayList<>();
        Report report = example.report();
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(report.bytes(Format.DOCX, lacking::add)));
                XWPFWordExtractor extractor = new XWPFWordExtractor(word)) {
            assertShowsEveryCell(
                    example,
                    word.getTables().stream()
                            .flatMap(table -> table.getRows().stream())
                            .flatMap(row -> row.getTableCells().stream())
                            .map(XWPFTableCell::getText));
            assertThat(extractor.getText()).contains(example.text);
            assertThat(word.getSettings().getCTSettings().xmlText()).contains("compatibilityMode", "val=\"15\"");
            assertThat(extractor.getText().contains("The figures are left out")).isEqualTo(!lacking.isEmpty());
            if (lacking.isEmpty()) {
                assertThat(word.getAllPictures())
                        .hasSameSizeAs(Jsoup.parse(report.render(Format.HTML)).select("svg"));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"DESCRIPTION", "MODEL"})
    void figuresAreWellFormedAndHaveSafeNames(Example example)
            throws IOException, ParserConfigurationException, SAXException {
        List<Figure> figures = example.report().figures();
        assertThat(figures)
                .extracting(Figure::name)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z0-9-]+"));
        for (Figure figure : figures) {
            var svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(figure.svg())));
            assertThat(svg.getElementsByTagName("b").getLength()
                            + svg.getElementsByTagName("i").getLength())
                    .isZero();
            assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void aPngHas300DotsToTheInch() throws IOException {
        Figure figure = Example.GROUPS.report().figures().get(0);
        byte[] png;
        try {
            png = figure.png();
        } catch (InputException noFonts) {
            png = Assumptions.abort(noFonts.getMessage());
        }
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        double inches =
                Double.parseDouble(Jsoup.parse(figure.svg()).select("svg").attr("width")) / 96;
        assertThat((double) image.getWidth()).isBetween(300 * inches - 1, 300 * inches + 1);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "GROUPS",
                "META_ACCURACY",
                "MODERATOR",
                "BOOTSTRAP",
                "TRAITS",
                "PLUGIN",
                "SEM",
                "SAM",
                "INVARIANCE",
                "META_ANALYSIS"
            })
    void inAnRScriptUsersTextIsOnlyInStringsAndComments(Example example) {
        String script = example.report().render(Format.R);
        if (example != Example.SAM && example != Example.META_ANALYSIS) {
            assertThat(script).contains('"' + example.text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        }
        String code = script.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"|#.*", "");
        assertThat(code).containsAnyOf("lavaan::", "metafor::").doesNotContain("<b>", "1+1", "stop()", "\"", "\\", "`");
        assertThat(count(code, '(')).isEqualTo(count(code, ')'));
    }

    @ParameterizedTest
    @EnumSource(names = {"TSSEM", "PROFILE", "POWER", "DESCRIPTION", "MODEL"})
    void otherResultsHaveNoRScript(Example example) {
        assertThatThrownBy(() -> example.report().render(Format.R))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no R script");
    }

    /** Without these arguments, lavaan would fix the predictor's variance, or the items' means, at 0. */
    @Test
    void anRScriptFreesWhatTheSyntaxLeavesToLavaan() {
        SyntaxOptions random = new SyntaxOptions(false, false, true, false, Set.of(), List.of());
        Dataset teams = new Studies(1, 400).teams();

        assertThat(Report.of(Example.rep().sem(teams, SemModel.of("y1 ~ y2", random)))
                        .render(Format.R))
                .contains("auto.var = TRUE");
        String clustered = Report.of(Example.rep()
                        .sem(
                                teams,
                                SemModel.of("f =~ y1 + y2 + y3"),
                                FitOptions.defaults().withCluster("team")))
                .render(Format.R);
        assertThat(clustered).contains("meanstructure = TRUE").containsAnyOf("int.ov.free = TRUE", "y1 ~ 1");
    }

    /** lavaan 0.7 refuses the argument alpha.correction, and lets an intercept that is written out bind the second step. */
    @Test
    void theScriptOfSamSuitsOldAndNewVersionsOfLavaan() {
        SemModel model = SemModel.of("level: 1\nf =~ y1 + y2 + y3\ny4 ~ f\nlevel: 2\ng =~ y1 + y2 + y3\ny4 ~ g");
        Report report = Report.of(Example.rep()
                .sam(new Studies(1, 400).teams(), model, FitOptions.defaults().withCluster("team")));

        assertThat(report.render(Format.R))
                .contains("lavaan::sam(", "y1 ~ 0*1")
                .doesNotContain("alpha.correction", "f ~ 0*1", "g ~ 0*1");
    }

    @Test
    void theScriptOfSamSaysWhereItsLevelMomentsDiffer() {
        SemModel model = SemModel.of("level: 1\nf =~ y1 + y2 + y3\nf ~ y4\nlevel: 2\ng =~ y1 + y2 + y3");
        for (String moments : List.of("anova", "h1")) {
            FitOptions options = FitOptions.defaults()
                    .withCluster("team")
                    .withSetting("level-moments", moments)
                    .withStandardErrors(StandardErrors.NONE);
            String script = Report.of(Example.rep().sam(new Studies(1, 400).teams(), model, options))
                    .render(Format.R);

            assertThat(script.contains("pools a predictor's variance")).isEqualTo(moments.equals("anova"));
        }
    }

    /** lavaan refuses WLSMV with the bootstrap, and shared thresholds for a column that lacks a category. */
    @Test
    void theScriptOfSamSaysWhereLavaanScalesAFactorOtherwise() {
        Dataset items = Example.rep().read(Path.of("../examples/data/ordered.csv"));
        String model = "A =~ a1 + a2 + a3; B =~ %sb1 + b2 + b3; B ~ A; B ~~ %sB";
        FitOptions global = FitOptions.defaults().withEstimator("sam").withSetting("method", "global");
        assertThat(Report.of(Example.rep().sem(items, SemModel.of(model.formatted("NA*", "1*")), global))
                        .render(Format.R))
                .contains("So the paths differ");
        assertThat(Report.of(Example.rep().sem(items, SemModel.of(model.formatted("", "")), global))
                        .render(Format.R))
                .doesNotContain("So the paths differ");
    }

    @Test
    void theScriptsOfOrderedItemsAvoidWhatLavaanCannotDo() {
        Dataset items = Example.rep().read(Path.of("../examples/data/ordered.csv"));
        Dataset gap = items.with(Column.numeric(
                "a1",
                IntStream.range(0, items.rowCount())
                        .mapToDouble(row ->
                                row == 0 ? Double.NaN : items.column("a1").number(row))
                        .toArray()));
        assertThat(Report.of(Example.rep()
                                .sem(
                                        gap,
                                        SemModel.of("A =~ a1 + a2 + a3"),
                                        FitOptions.defaults().withOrdered("all")))
                        .render(Format.R))
                .contains("data <- na.omit(data)");
        FitOptions ordered = FitOptions.defaults().withOrdered("all");
        FitOptions drawn = ordered.withStandardErrors(StandardErrors.BOOTSTRAP).withDraws(10);
        Design roles = Design.builder().p1("a1", "a2").p2("a3", "a4").build();

        assertThat(Report.of(Example.rep().sem(items, SemModel.of("a1 ~ age; a2 ~ a1"), drawn))
                        .render(Format.R))
                .contains("estimator = \"DWLS\"", "test = \"scaled.shifted\"", "optim.gradient = \"numerical\"");
        assertThat(Report.of(Example.rep().fit(items, roles, ordered)).render(Format.R))
                .contains("sharing <- list(c(\"a1\", \"a2\"), c(\"a3\", \"a4\"))", "other than thresholds")
                .doesNotContain("With clusters");
        assertThat(Report.of(Example.rep().fit(items, roles, ordered.withCluster("b1")))
                        .render(Format.R))
                .contains("With clusters and pairwise deletion");
    }

    /** R refuses to assign to a column twice, and an analysis's code may use the name of the rows that are kept. */
    @Test
    void anRScriptCentresASharedSelfReportOnceAndKeepsItsRowsToItself() {
        Dataset items = Example.rep().read(Path.of("../examples/data/ordered.csv"));
        Design informants = Design.builder()
                .self("score")
                .p1("a1", "a2")
                .moderator("b1", "b2")
                .build();

        assertThat(Report.of(Example.rep().fit(items, informants)).render(Format.R))
                .contains("role <- c(\"score\")\n", "column <- local({ kept <- kept;");
    }
}
