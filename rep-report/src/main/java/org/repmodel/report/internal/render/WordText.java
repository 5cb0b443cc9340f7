package org.repmodel.report.internal.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.report.internal.document.Grid;
import org.repmodel.report.internal.document.Xml;

/** Paragraphs and tables in WordprocessingML. Lengths are in twentieths of a point. */
final class WordText {
    /** Six and a half inches of 10-point type, in which a hundredth of an em is two twentieths of a point. */
    static final Metrics METRICS = Metrics.serif(46);

    private static final int TWIPS = 2;
    private static final int MOST_LINES_KEPT_TOGETHER = 30;
    private static final int ROWS_KEPT_WITH_NOTE = 2;
    private static final String RULE = " w:val=\"single\" w:sz=\"6\" w:space=\"0\" w:color=\"000000\"/>";
    private static final String RULE_BELOW = "<w:tcBorders><w:bottom" + RULE + "</w:tcBorders>";

    private WordText() {}

    static String paragraph(String style, String properties, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>\n";
    }

    static String run(String properties, String text) {
        return "<w:r><w:rPr>" + properties + "</w:rPr><w:t xml:space=\"preserve\">" + Xml.escape(text) + "</w:t></w:r>";
    }

    static String runs(Text text) {
        StringBuilder runs = new StringBuilder();
        for (Text.Span span : text.spans()) {
            runs.append(
                    switch (span.style()) {
                        case ITALIC -> run("<w:i/>", span.text());
                        case MARK -> run("<w:vertAlign w:val=\"superscript\"/>", span.text());
                        case PLAIN, NUMBER, NAME, UNIT -> run("", span.typeset());
                    });
        }
        return runs.toString();
    }

    static String table(Layout panel) {
        Grid table = panel.table();
        StringBuilder out = new StringBuilder(
                "<w:tbl><w:tblPr><w:tblW w:w=\"0\" w:type=\"auto\"/><w:tblBorders><w:top" + RULE + "<w:bottom" + RULE
                        + "</w:tblBorders><w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:left w:w=\"60\" w:type=\"dxa\"/><w:right w:w=\"60\" w:type=\"dxa\"/>"
                        + "</w:tblCellMar></w:tblPr><w:tblGrid>");
        int count = table.columns().size();
        int[] widths = IntStream.range(0, count)
                .map(i -> TWIPS * (panel.width(i) + METRICS.gap()))
                .toArray();
        Arrays.stream(widths).forEach(width -> out.append("<w:gridCol w:w=\"" + width + "\"/>"));
        out.append("</w:tblGrid>\n");
        String header = "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>";
        String keep = "<w:keepNext/>";
        if (table.hasSpanners()) {
            out.append(header);
            for (Grid.Band band : table.bands()) {
                String rule = band.spanner().isEmpty() ? "" : RULE_BELOW;
                out.append(cell(
                        widths,
                        band.start(),
                        band.end(),
                        rule,
                        keep + "<w:jc w:val=\"center\"/>",
                        run("", band.spanner())));
            }
            out.append("</w:tr>\n");
        }
        out.append(header);
        for (int i = 0; i < count; i++) {
            Grid.Heading column = table.columns().get(i);
            out.append(cell(
                    widths,
                    i,
                    i + 1,
                    RULE_BELOW + "<w:vAlign w:val=\"bottom\"/>",
                    keep + alignment(column),
                    runs(column.text())));
        }
        out.append("</w:tr>\n");
        boolean isShort = panel.lines() <= MOST_LINES_KEPT_TOGETHER;
        String indent = "";
        for (int r = 0; r < table.rows().size(); r++) {
            Table.Row row = table.rows().get(r);
            String together = isShort || r >= table.rows().size() - ROWS_KEPT_WITH_NOTE ? keep : "";
            out.append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            if (row.section()) {
                out.append(cell(
                        widths,
                        0,
                        count,
                        "",
                        keep,
                        run("<w:i/>", row.cells().get(0).typeset())));
                indent = "<w:ind w:left=\"180\"/>";
            } else {
                for (int i = 0; i < count; i++) {
                    String properties = together
                            + (i == 0 ? indent : "")
                            + alignment(table.columns().get(i));
                    out.append(cell(
                            widths, i, i + 1, "", properties, runs(row.cells().get(i))));
                }
            }
            out.append("</w:tr>\n");
        }
        return out.append("</w:tbl>\n").toString();
    }

    private static String alignment(Grid.Heading column) {
        return column.numeric() ? "<w:jc w:val=\"right\"/>" : "";
    }

    private static String cell(
            int[] widths, int start, int end, String cellProperties, String properties, String runs) {
        String span = end - start > 1 ? "<w:gridSpan w:val=\"" + (end - start) + "\"/>" : "";
        return "<w:tc><w:tcPr><w:tcW w:w=\"" + Arrays.stream(widths, start, end).sum() + "\" w:type=\"dxa\"/>" + span
                + cellProperties + "</w:tcPr>" + paragraph("Cell", properties, runs) + "</w:tc>";
    }
}
