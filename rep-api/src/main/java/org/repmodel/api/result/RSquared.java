package org.repmodel.api.result;

import java.util.Optional;

/** The share of a variable's variance that its predictors explain. */
public record RSquared(String variable, Optional<String> group, double value) {}
