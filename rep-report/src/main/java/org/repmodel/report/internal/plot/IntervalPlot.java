package org.repmodel.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.repmodel.api.result.Estimate;
import org.repmodel.report.internal.document.Numbers;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Drawing;
import org.repmodel.report.internal.drawing.Palette;
import org.repmodel.report.internal.drawing.Pen;
import org.repmodel.report.internal.drawing.Shape.Anchor;
import org.repmodel.report.internal.drawing.Shape.Point;

/** Labelled rows of estimates with their intervals, and the numbers beside them: a forest plot. */
public final class IntervalPlot {
    private static final double MARGIN = 10;
    private static final double GAP = 16;
    private static final double INDENT = 12;
    private static final double SPACE = 5;
    private static final double WIDEST_LABEL = 270;
    private static final double LEAST_WIDTH = 560;
    private static final double LEAST_PLOT_WIDTH = 270;
    private static final int ROOMY_ROWS = 24;
    private static final int CROWDED_ROWS = 45;
    private static final int MOST_DESCRIBED = 30;

    private final List<Row> rows = new ArrayList<>();
    private final Text valueHead;

    private enum Form {
        HEADING,
        POINT,
        SUMMARY
    }

    private record Row(
            Form form, String label, String detail, Estimate estimate, Text value, int series, double radius) {}

    /** Starts a plot with the head of its column of numbers. */
    public IntervalPlot(Text valueHead) {
        this.valueHead = valueHead;
    }

    /** Returns how many lines a label takes in a plot of many rows. */
    public static int lines(String label) {
        return Pen.SMALL.wrap(label, WIDEST_LABEL).size();
    }

    public void heading(String label) {
        rows.add(new Row(Form.HEADING, label, "", Estimate.fixed(Double.NaN), Text.EMPTY, 0, 0));
    }

    /** Adds a point. Neighbours with one label show it once, and their details in a second column. */
    public void point(String label, String detail, Estimate estimate, Text value, int series) {
        rows.add(new Row(Form.POINT, label, detail, estimate, value, series, 4));
    }

    /** Adds a point whose area shows its weight, as a share of the largest weight. */
    public void weighted(String label, Estimate estimate, Text value, double weight) {
        rows.add(new Row(Form.POINT, label, "", estimate, value, 0, Math.max(1.5, 5 * Math.sqrt(weight))));
    }

    /** Adds a diamond as wide as its interval. */
    public void summary(String label, Estimate estimate, Text value) {
        rows.add(new Row(Form.SUMMARY, label, "", estimate, value, 1, 5));
    }

    /** Returns zero and every estimate and limit. */
    public DoubleStream values() {
        return DoubleStream.concat(
                DoubleStream.of(0),
                rows.stream()
                        .map(Row::estimate)
                        .flatMapToDouble(row -> DoubleStream.of(row.estimate(), row.lower(), row.upper())));
    }

    /** Reads the rows out, or the last of many, which are the summaries. */
    public String description() {
        List<Row> told = rows.size() <= MOST_DESCRIBED
                ? rows
                : rows.stream().filter(row -> row.form() != Form.POINT).toList();
        String each = told.stream()
                .limit(MOST_DESCRIBED)
                .map(row -> row.form() == Form.HEADING
                        ? row.label() + ":"
                        : Text.join(", ", List.of(row.label(), row.detail())) + " " + row.value() + ".")
                .collect(Collectors.joining(" "));
        long count = rows.stream().filter(row -> row.form() != Form.HEADING).count();
        return "A plot of " + Numbers.count(count, "estimate") + " with intervals. " + each;
    }

    public Drawing draw(Axis axis) {
        Pen pen = rows.size() > ROOMY_ROWS ? Pen.SMALL : Pen.NORMAL;
        double padding = rows.size() > ROOMY_ROWS ? (rows.size() > CROWDED_ROWS ? 0 : 3) : 7;
        double indent = rows.stream().anyMatch(row -> row.form() == Form.HEADING) ? INDENT : 0;
        double intervalWidth =
                pen.width(rows.stream().map(IntervalPlot::interval).toList()) + SPACE;
        double detailWidth = pen.width(
                rows.stream().flatMap(row -> details(row, pen).stream()).toList());
        double headingWidth = 0;
        double labelWidth = 0;
        double valueWidth = Pen.QUIET.width(valueHead);
        for (Row row : rows) {
            if (row.form() == Form.HEADING) {
                headingWidth = Math.max(headingWidth, Pen.BOLD.width(wrap(row, pen)));
            } else {
                labelWidth = Math.max(labelWidth, indent + pen.width(wrap(row, pen)));
            }
            valueWidth = Math.max(valueWidth, pen.width(row.value().head()) + intervalWidth);
        }
        double left = MARGIN + Math.max(headingWidth, labelWidth + (detailWidth > 0 ? INDENT + detailWidth : 0)) + GAP;
        double right = Math.max(left + LEAST_PLOT_WIDTH, LEAST_WIDTH - MARGIN - valueWidth - GAP);
        double width = right + GAP + valueWidth + MARGIN;
        double top = MARGIN + 20;
        double bottom = top
                + 4
                + IntStream.range(0, rows.size())
                        .mapToDouble(i -> gapAbove(i) + height(i, pen, padding))
                        .sum();

        Drawing.Builder drawing = new Drawing.Builder();
        Panel panel = new Panel(drawing, axis, Axis.categories(Text.EMPTY, List.of()), left, top, right, bottom);
        axis.ticksFitting(right - left)
                .forEach(tick ->
                        drawing.line(panel.x(tick.value()), top, panel.x(tick.value()), bottom, Palette.GRID, 1));
        if (axis.contains(0)) {
            drawing.line(panel.x(0), top, panel.x(0), bottom, Palette.GREY, 1);
        }
        double foot = panel.horizontalAxis();
        drawing.text(width - MARGIN, MARGIN + 8, valueHead, Pen.QUIET, Anchor.END);
        double y = top;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double height = height(i, pen, padding);
            y += gapAbove(i);
            if (row.form() == Form.HEADING) {
                drawing.lines(MARGIN, y + height / 2 + 3, wrap(row, pen), Pen.BOLD, Anchor.START);
            } else {
                drawing.lines(
                        MARGIN + indent,
                        y + height / 2,
                        repeatsLabel(i) ? List.of() : wrap(row, pen),
                        pen,
                        Anchor.START);
                drawing.lines(MARGIN + labelWidth + INDENT, y + height / 2, details(row, pen), pen, Anchor.START);
                drawing.text(
                        width - MARGIN - intervalWidth,
                        y + height / 2,
                        row.value().head(),
                        pen,
                        Anchor.END);
                drawing.text(width - MARGIN - intervalWidth + SPACE, y + height / 2, interval(row), pen, Anchor.START);
                mark(drawing, panel, axis, row, y + height / 2);
            }
            y += height;
        }
        return drawing.build(width, foot + MARGIN);
    }

    private static List<Text> wrap(Row row, Pen pen) {
        return (row.form() == Form.HEADING ? Pen.BOLD : pen).wrap(row.label(), WIDEST_LABEL);
    }

    private static List<Text> details(Row row, Pen pen) {
        return pen.wrap(row.detail(), WIDEST_LABEL / 2);
    }

    private static Text interval(Row row) {
        return Text.plain(row.value().tail().typeset().strip());
    }

    private boolean repeatsLabel(int index) {
        Row row = rows.get(index);
        return index > 0
                && !row.detail().isEmpty()
                && rows.get(index - 1).form() == row.form()
                && rows.get(index - 1).label().equals(row.label());
    }

    /** Sets apart the runs of rows that share a label. */
    private double gapAbove(int index) {
        boolean startsRun = index > 0 && !rows.get(index).detail().isEmpty() && !repeatsLabel(index);
        return startsRun && rows.get(index - 1).form() != Form.HEADING ? SPACE : 0;
    }

    private double height(int index, Pen pen, double padding) {
        Row row = rows.get(index);
        int lines = Math.max(
                repeatsLabel(index) ? 1 : wrap(row, pen).size(),
                details(row, pen).size());
        return lines * pen.lineHeight() + padding + (row.form() == Form.HEADING ? 8 : 0);
    }

    private static void mark(Drawing.Builder drawing, Panel panel, Axis axis, Row row, double y) {
        Estimate estimate = row.estimate();
        int colour = Palette.series(row.series());
        double x = panel.x(estimate.estimate());
        double low = panel.x(Math.max(estimate.lower(), axis.from()));
        double high = panel.x(Math.min(estimate.upper(), axis.to()));
        if (row.form() == Form.SUMMARY && Double.isFinite(low + high)) {
            drawing.diamond(low, x, high, y, row.radius(), colour);
            return;
        }
        drawing.line(low, y, high, y, colour, 1.5);
        // An interval that leaves the axis ends in an arrow.
        if (estimate.lower() < axis.from() && !axis.contains(estimate.lower())) {
            drawing.arrowhead(new Point(low + 1, y), new Point(low, y), 6, colour);
        }
        if (estimate.upper() > axis.to() && !axis.contains(estimate.upper())) {
            drawing.arrowhead(new Point(high - 1, y), new Point(high, y), 6, colour);
        }
        drawing.marker(x, y, row.radius(), row.series());
    }
}
