package org.repmodel.numerics.shared;

/** The covariance matrix of estimates. With many groups it is too large to store entry by entry. */
@FunctionalInterface
public interface Covariance {
    double get(int i, int j);
}
