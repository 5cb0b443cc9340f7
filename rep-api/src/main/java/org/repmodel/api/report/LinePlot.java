package org.repmodel.api.report;

import java.util.List;

/**
 * Lines and points in one or more panels, which share their axes and a legend.
 *
 * @since 1.1
 */
public final class LinePlot implements Plot {
    private final Text across;
    private final Text up;
    private final Text description;
    private final List<Series> series;

    /** How a series is drawn. */
    public enum Mark {
        /** A line. */
        LINE,
        /** A line with a marker at each point. */
        LINE_AND_POINTS,
        /** Small markers alone: a scatter plot. */
        POINTS,
        /** A thin grey line behind the others, as for each of many cases. */
        FAINT_LINE
    }

    /**
     * Points that belong together.
     *
     * @param panel the title of its panel; empty if there is only one
     * @param label its entry in the legend; empty for none. Series with one label look alike in every panel
     */
    public record Series(Text panel, Text label, Mark mark, List<Double> x, List<Double> y) {
        public Series {
            if (x.size() != y.size()) {
                throw new IllegalArgumentException("A series needs a y for each x.");
            }
            x = List.copyOf(x);
            y = List.copyOf(y);
        }
    }

    private LinePlot(Text across, Text up, Text description, List<Series> series) {
        this.across = across;
        this.up = up;
        this.description = description;
        this.series = List.copyOf(series);
    }

    /**
     * Returns a plot.
     *
     * @param across the title of the horizontal axis
     * @param up the title of the vertical axis
     * @param description what it shows, for a reader who cannot see it
     */
    public static LinePlot of(Text across, Text up, Text description, List<Series> series) {
        return new LinePlot(across, up, description, series);
    }

    public Text across() {
        return across;
    }

    public Text up() {
        return up;
    }

    public Text description() {
        return description;
    }

    public List<Series> series() {
        return series;
    }
}
