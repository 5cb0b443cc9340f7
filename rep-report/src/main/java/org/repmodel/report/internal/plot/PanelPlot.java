package org.repmodel.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.repmodel.report.internal.document.Text;
import org.repmodel.report.internal.drawing.Drawing;
import org.repmodel.report.internal.drawing.Palette;
import org.repmodel.report.internal.drawing.Pen;
import org.repmodel.report.internal.drawing.Shape.Anchor;
import org.repmodel.report.internal.drawing.Shape.Point;

/** One or more panels on the same axes, two abreast, with a legend under them. */
public final class PanelPlot {
    private static final double MARGIN = 10;
    private static final double SWATCH = 28;
    /** Room for half of the last tick's label. */
    private static final double OVERHANG = 22;

    private final Axis across;
    private final Axis up;
    private final List<Facet> facets = new ArrayList<>();
    private final List<Key> keys = new ArrayList<>();
    private boolean categorical;

    private record Facet(String title, Consumer<Panel> content) {}

    private record Key(String label, BiConsumer<Drawing.Builder, Point> swatch) {}

    public PanelPlot(Axis across, Axis up) {
        this.across = across;
        this.up = up;
    }

    /** Says that the horizontal axis is one of {@link Axis#categories}. */
    public PanelPlot categorical() {
        categorical = true;
        return this;
    }

    public PanelPlot panel(String title, Consumer<Panel> content) {
        facets.add(new Facet(title, content));
        return this;
    }

    /** Adds an entry to the legend; the swatch is drawn about a point. */
    public PanelPlot key(String label, BiConsumer<Drawing.Builder, Point> swatch) {
        keys.add(new Key(label, swatch));
        return this;
    }

    /** Adds the legend's entry for a line that {@link Panel#series} draws. */
    public PanelPlot key(String label, int series, boolean markers) {
        return key(label, (drawing, at) -> {
            List<Point> ends = List.of(new Point(at.x() - SWATCH / 2, at.y()), new Point(at.x() + SWATCH / 2, at.y()));
            drawing.line(ends, Palette.series(series), 2, Palette.dash(series));
            if (markers) {
                drawing.marker(at.x(), at.y(), 3.5, series);
            }
        });
    }

    public Drawing draw() {
        int abreast = facets.size() > 1 ? 2 : 1;
        double height = abreast == 1 ? 280 : 210;
        double axisWidth = Panel.verticalAxisWidth(up, height);
        double least = categorical ? 16.0 * across.ticks().size() : 0;
        double panelWidth = Math.max(least, (abreast == 1 ? 540 : 310) - axisWidth - OVERHANG);
        double cell = axisWidth + panelWidth + OVERHANG;
        Drawing.Builder drawing = new Drawing.Builder();
        double y = MARGIN;
        for (int first = 0; first < facets.size(); first += abreast) {
            List<Facet> row = facets.subList(first, Math.min(facets.size(), first + abreast));
            int titleLines = row.stream()
                    .mapToInt(facet -> facet.title().isEmpty()
                            ? 0
                            : Pen.BOLD.wrap(facet.title(), panelWidth).size())
                    .max()
                    .orElse(0);
            double titleHeight = titleLines * Pen.BOLD.lineHeight();
            double top = y + titleHeight + 8;
            double foot = top;
            for (int i = 0; i < row.size(); i++) {
                double left = MARGIN + i * cell + axisWidth;
                Panel panel = new Panel(drawing, across, up, left, top, left + panelWidth, top + height);
                drawing.lines(
                        left + panelWidth / 2,
                        y + titleHeight / 2,
                        Pen.BOLD.wrap(row.get(i).title(), panelWidth),
                        Pen.BOLD,
                        Anchor.MIDDLE);
                row.get(i).content().accept(panel);
                panel.verticalAxis();
                foot = categorical ? panel.categoryAxis() : panel.horizontalAxis();
            }
            y = foot + (first + abreast < facets.size() ? 22 : 12);
        }
        double width = 2 * MARGIN + abreast * cell;
        return drawing.build(width, legend(drawing, y, width) + MARGIN / 2);
    }

    /** Draws the legend in centred rows, and returns where it ends. */
    private double legend(Drawing.Builder drawing, double top, double width) {
        double room = width - 2 * MARGIN;
        double y = top;
        int first = 0;
        while (first < keys.size()) {
            int end = first;
            double used = 0;
            int lines = 1;
            while (end < keys.size() && (end == first || used + keyWidth(end, room) <= room)) {
                used += keyWidth(end, room);
                lines = Math.max(lines, keyLines(end, room).size());
                end++;
            }
            double height = lines * Pen.SMALL.lineHeight() + 5;
            double x = (width - used) / 2 + 8;
            for (int i = first; i < end; i++) {
                keys.get(i).swatch().accept(drawing, new Point(x + SWATCH / 2, y + height / 2));
                drawing.lines(x + SWATCH + 6, y + height / 2, keyLines(i, room), Pen.SMALL, Anchor.START);
                x += keyWidth(i, room);
            }
            y += height;
            first = end;
        }
        return y;
    }

    private List<Text> keyLines(int key, double room) {
        return Pen.SMALL.wrap(keys.get(key).label(), room - 2 * SWATCH);
    }

    private double keyWidth(int key, double room) {
        return SWATCH + 22 + Pen.SMALL.width(keyLines(key, room));
    }
}
