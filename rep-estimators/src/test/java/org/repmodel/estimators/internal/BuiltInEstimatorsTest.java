package org.repmodel.estimators.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.Fit;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.estimation.FitRequest;
import org.repmodel.api.estimation.Observations;
import org.repmodel.estimators.internal.sam.SamEstimator;
import org.repmodel.estimators.shared.DefaultEngine;
import org.repmodel.testkit.EstimatorContract;

class BuiltInEstimatorsTest {
    private abstract static class Contract extends EstimatorContract {
        private final Estimator estimator;

        Contract(Estimator estimator) {
            this.estimator = estimator;
        }

        @Override
        protected Estimator estimator() {
            return estimator;
        }

        @Override
        protected Engine engine() {
            return new DefaultEngine(List.of(new MlEstimator(), estimator), Optional.empty());
        }
    }

    @Nested
    class Ml extends Contract {
        Ml() {
            super(new MlEstimator());
        }
    }

    @Nested
    class Fiml extends Contract {
        Fiml() {
            super(new FimlEstimator());
        }
    }

    @Nested
    class Sam extends Contract {
        Sam() {
            super(new SamEstimator());
        }
    }

    @Test
    void anEstimatorThatDropsRowsOrOptionsFailsTheContract() {
        EstimatorContract contract = new Contract(new Careless()) {};
        assertThatThrownBy(contract::isAPlugin)
                .hasMessageContaining("META-INF/services/org.repmodel.api.estimation.Estimator");
        assertThatThrownBy(contract::recoversTheModelBehindExactMoments).hasMessageContaining("the rows used");
        assertThatThrownBy(contract::doesNotDependOnTheOrderOfTheRows).hasMessageContaining("reverse order");
        assertThatThrownBy(contract::honoursTheOptions).hasMessageContaining("pass the request's options on");
    }

    private static final class Careless implements Estimator {
        @Override
        public String id() {
            return "careless";
        }

        @Override
        public String description() {
            return "maximum likelihood on the first 50 rows";
        }

        @Override
        public Fit fit(FitRequest request) {
            Dataset first = ((Observations.Rows) request.observations())
                    .data()
                    .rows(IntStream.range(0, 50).toArray());
            return request.engine().fit(request.table(), Observations.Rows.of(first), FitOptions.defaults());
        }
    }
}
