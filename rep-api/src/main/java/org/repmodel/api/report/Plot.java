package org.repmodel.api.report;

/**
 * What a {@link Chart} shows: an {@link IntervalPlot} or a {@link LinePlot}. Reports can draw no plot of your own type.
 *
 * @since 1.1
 */
public interface Plot {}
