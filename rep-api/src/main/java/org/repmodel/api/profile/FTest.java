package org.repmodel.api.profile;

/** The F test of a least-squares model against a smaller one. */
public record FTest(double f, int df1, int df2, double p) {}
