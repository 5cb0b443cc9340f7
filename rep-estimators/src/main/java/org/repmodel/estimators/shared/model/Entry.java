package org.repmodel.estimators.shared.model;

/**
 * A row of the table as an entry of the model v = Av + e, Cov(e) = S. Variables are numbered: the observed ones, the
 * latent ones, and last the constant 1, so that an intercept is a path from the constant.
 *
 * @param row the position in the table
 * @param path whether it is A[to][from], and not S[to][from]
 */
public record Entry(int row, boolean path, int to, int from) {
    public boolean isVariance() {
        return !path && to == from;
    }
}
