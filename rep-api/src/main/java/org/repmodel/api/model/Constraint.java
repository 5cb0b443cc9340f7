package org.repmodel.api.model;

/** An equality between two linear functions of labelled parameters: lavaan's {@code ==}. */
public record Constraint(Expression left, Expression right) {}
