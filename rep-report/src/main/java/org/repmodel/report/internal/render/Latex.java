package org.repmodel.report.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.repmodel.api.report.Table;
import org.repmodel.api.report.Text;
import org.repmodel.report.internal.document.Characters;
import org.repmodel.report.internal.document.Grid;
import org.repmodel.report.internal.document.Spans;

/** A document as a LaTeX fragment, for a page with a text width of 6.5 inches. */
public final class Latex extends Typesetter {
    private static final int TABLE_WIDTH = 92;
    private static final int MOST_ROWS_ON_A_PAGE = 36;
    private static final int CODE_WIDTH = 90;

    /** The Greek letters that reports use, and their commands. */
    private static final String GREEK = "αβχτΛΘΔ";

    private static final List<String> GREEK_NAMES = List.of("alpha", "beta", "chi", "tau", "Lambda", "Theta", "Delta");

    private final StringBuilder out = new StringBuilder("% Needs \\usepackage{booktabs,longtable}.\n\n");

    private Latex() {}

    public static String render(Manuscript manuscript) {
        Latex page = new Latex();
        page.set(manuscript);
        return page.out.toString().stripTrailing() + "\n";
    }

    @Override
    void title(String title, List<Text> overview) {
        out.append("\\section*{" + escape(title) + "}\n\n");
        list(overview);
    }

    @Override
    void heading(String heading) {
        out.append("\\subsection*{" + heading + "}\n\n");
    }

    @Override
    void paragraph(Text text) {
        out.append(inline(text)).append("\n\n");
    }

    @Override
    void list(List<Text> items) {
        if (!items.isEmpty()) {
            out.append("\\begin{itemize}\\raggedright\n");
            items.forEach(item -> out.append("\\item{} " + inline(item) + "\n"));
            out.append("\\end{itemize}\n\n");
        }
    }

    /** Sets code as escaped text, since users' text could end a verbatim environment. */
    @Override
    void code(String code) {
        out.append("\\begin{flushleft}\\small\\ttfamily\n");
        for (String line : Characters.lines(code)) {
            Characters.wrap(line, CODE_WIDTH).forEach(part -> out.append("\\mbox{}" + escape(part) + "\\par\n"));
        }
        out.append("\\end{flushleft}\n\n");
    }

    @Override
    void table(int number, Grid table) {
        List<Layout> panels = Layout.panels(table, TABLE_WIDTH);
        String caption = "\\caption{" + escape(table.title()) + "}";
        String size = "\\small\\setlength{\\tabcolsep}{4pt}\n";
        boolean floats = panels.size() * (table.rows().size() + 3) <= MOST_ROWS_ON_A_PAGE;
        out.append(floats ? "\\begin{table}[!htbp]\n" + caption + "\n\\smallskip\\centering" : "\\begingroup")
                .append(size);
        for (int i = 0; i < panels.size(); i++) {
            Layout panel = panels.get(i);
            String environment = floats ? "tabular" : "longtable";
            out.append("\\begin{" + environment + "}{" + columns(panel) + "}\n");
            if (!floats) {
                out.append(i == 0 ? caption + "\\\\\n" + head(panel) + "\\endfirsthead\n" : "");
            }
            out.append(head(panel)).append(floats ? "" : "\\endhead\n");
            body(panel.table());
            out.append("\\bottomrule\n\\end{" + environment + "}\n");
            // Every longtable steps the counter, though these panels are one table.
            out.append(floats ? "\\par\\smallskip\n" : i > 0 ? "\\addtocounter{table}{-1}\n" : "");
        }
        if (!table.note().isEmpty()) {
            out.append("{\\raggedright\\footnotesize " + inline(note(table.note())) + "\\par}\n");
        }
        out.append(floats ? "\\end{table}\n\n" : "\\endgroup\n\n");
    }

    private static String columns(Layout panel) {
        StringBuilder columns = new StringBuilder();
        for (int i = 0; i < panel.table().columns().size(); i++) {
            boolean numeric = panel.table().columns().get(i).numeric();
            columns.append(numeric ? "r" : panel.wraps(i) ? "p{" + panel.width(i) / 2 + "em}" : "l");
        }
        return columns.toString();
    }

    private static String head(Layout panel) {
        Grid table = panel.table();
        StringBuilder head = new StringBuilder("\\toprule\n");
        if (table.hasSpanners()) {
            List<String> cells = new ArrayList<>();
            StringBuilder rules = new StringBuilder();
            for (Grid.Band band : table.bands()) {
                if (band.spanner().isEmpty()) {
                    cells.add("");
                } else {
                    cells.add("\\multicolumn{" + band.size() + "}{c}{"
                            + stacked(Text.plain(band.spanner()), panel.width(band)) + "}");
                    rules.append("\\cmidrule(lr){" + (band.start() + 1) + "-" + band.end() + "}");
                }
            }
            head.append(String.join(" & ", cells))
                    .append(" \\\\\n")
                    .append(rules)
                    .append('\n');
        }
        String heads = IntStream.range(0, table.columns().size())
                .mapToObj(i -> stacked(table.columns().get(i).text(), panel.width(i)))
                .collect(Collectors.joining(" & "));
        return head.append(heads).append(" \\\\\n\\midrule\n").toString();
    }

    /** Sets a head in several lines if it is wider than its columns. */
    private static String stacked(Text text, int width) {
        List<String> lines = Characters.wrap(text.toString(), width);
        return lines.size() == 1
                ? inline(text)
                : lines.stream().map(Latex::escape).collect(Collectors.joining("\\\\{}", "\\shortstack{", "}"));
    }

    private void body(Grid table) {
        String indent = "";
        for (Table.Row row : table.rows()) {
            if (row.section()) {
                out.append("\\multicolumn{" + table.columns().size() + "}{l}{\\textit{"
                        + inline(row.cells().get(0)) + "}}");
                indent = "\\quad ";
            } else {
                // After a line's end, a bracket or a star would be read as an argument of it.
                String first = inline(row.cells().get(0));
                out.append(indent.isEmpty() && first.matches("\\s*[\\[*(].*") ? "{}" : indent);
                out.append(row.cells().stream().map(Latex::cell).collect(Collectors.joining(" & ")));
            }
            out.append(" \\\\\n");
        }
    }

    private static String cell(Text text) {
        String cell = inline(text);
        return Spans.endsWithMark(text) ? cell.replace("\\textsuperscript{a}", "\\rlap{\\textsuperscript{a}}") : cell;
    }

    private static String inline(Text text) {
        StringBuilder line = new StringBuilder();
        for (Text.Span span : text.spans()) {
            line.append(
                    switch (span.style()) {
                        case ITALIC -> "\\textit{" + escape(span.text()) + "}";
                        case MARK -> "\\textsuperscript{" + escape(span.text()) + "}";
                        case PLAIN, NUMBER, NAME, UNIT -> escape(span.typeset());
                    });
        }
        return line.toString();
    }

    private static String escape(String text) {
        String clean = Characters.oneLine(text);
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < clean.length(); i++) {
            char c = clean.charAt(i);
            boolean ligature = "-',".indexOf(c) >= 0 && i + 1 < clean.length() && clean.charAt(i + 1) == c;
            escaped.append(escape(c)).append(ligature ? "{}" : "");
        }
        return escaped.toString();
    }

    private static String escape(char c) {
        if (GREEK.indexOf(c) >= 0) {
            return "$\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "$";
        }
        return switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '`' -> "\\textasciigrave{}";
            case '"' -> "\\texttt{\\char34}";
            case '<', '>', '|' -> "$" + c + "$";
            case '~' -> "{$\\sim$}";
            case '−' -> "$-$";
            case '²' -> "\\textsuperscript{2}";
            case '×' -> "$\\times$";
            case '±' -> "$\\pm$";
            case '≥' -> "$\\geq$";
            case '≤' -> "$\\leq$";
            case '—' -> "\\textemdash{}";
            case '–' -> "\\textendash{}";
            case '’' -> "'";
            case 0xFFFD -> "?";
            default -> String.valueOf(c);
        };
    }
}
