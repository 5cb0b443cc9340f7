package org.repmodel.api.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.repmodel.api.data.Dataset;

/** What a model is fitted to: rows of data, or summaries of them. */
public interface Observations {

    /**
     * Rows of data.
     *
     * @param groupColumn the column whose values are the table's groups
     * @param preparation derives the model's columns from the data, if it must; a bootstrap repeats it in every draw.
     *     It keeps the rows and their order.
     */
    record Rows(Dataset data, Optional<String> groupColumn, Optional<UnaryOperator<Dataset>> preparation)
            implements Observations {

        public static Rows of(Dataset data) {
            return new Rows(data, Optional.empty(), Optional.empty());
        }

        /** Returns the data with the model's columns. */
        public Dataset prepared() {
            return preparation.map(step -> step.apply(data)).orElse(data);
        }
    }

    /** The moments of each of the table's groups, in order. With two levels a group has two, within clusters and
     * between them, which are taken as independent samples. */
    record Summaries(List<Moments> groups) implements Observations {
        public Summaries {
            groups = List.copyOf(groups);
        }
    }

    /**
     * Estimated correlations, such as those pooled over studies. Every variable of the model then has unit variance.
     *
     * @param n the total sample size
     * @param samplingCovariance the covariance matrix of the correlations below the diagonal, column by column
     */
    record Correlations(int n, Matrix correlations, Matrix samplingCovariance) implements Observations {}
}
