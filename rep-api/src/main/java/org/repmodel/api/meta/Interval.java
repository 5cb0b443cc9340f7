package org.repmodel.api.meta;

/** A value with its confidence interval. */
public record Interval(double estimate, double lower, double upper) {}
