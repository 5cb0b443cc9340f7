package org.repmodel.api.report;

import java.util.List;
import org.repmodel.api.result.Estimate;

/**
 * Labelled estimates with their intervals, on one axis. A few get their numbers beside them; many, panels and a legend.
 *
 * @since 1.1
 */
public final class IntervalPlot implements Plot {
    private final Text axis;
    private final Text head;
    private final Precision precision;
    private final List<Row> rows;

    /**
     * One estimate. Rows with one heading, and within it those with one label, must follow each other.
     *
     * @param heading what it has in common with its neighbours, such as the effect; empty for none
     * @param series what tells it from others with its label, such as the group; empty for none
     */
    public record Row(Text heading, Text label, Text series, Estimate estimate) {}

    private IntervalPlot(Text axis, Text head, Precision precision, List<Row> rows) {
        this.axis = axis;
        this.head = head;
        this.precision = precision;
        this.rows = List.copyOf(rows);
    }

    /**
     * Returns a plot.
     *
     * @param axis the title of the axis
     * @param head the head of the column of numbers, such as "r [95% CI]"
     */
    public static IntervalPlot of(Text axis, Text head, Precision precision, List<Row> rows) {
        return new IntervalPlot(axis, head, precision, rows);
    }

    public Text axis() {
        return axis;
    }

    public Text head() {
        return head;
    }

    public Precision precision() {
        return precision;
    }

    public List<Row> rows() {
        return rows;
    }
}
