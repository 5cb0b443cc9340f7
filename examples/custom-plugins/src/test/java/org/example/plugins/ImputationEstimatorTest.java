package org.example.plugins;

import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.estimation.Engine;
import org.repmodel.api.estimation.Estimator;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Estimate;
import org.repmodel.sdk.Rep;
import org.repmodel.testkit.EstimatorContract;
import org.repmodel.testkit.RepAssertions;

class ImputationEstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new ImputationEstimator();
    }

    @Override
    protected Engine engine() {
        return Rep.create().engine();
    }

    /** With many imputations it tends to FIML. With 200, the Monte Carlo error is about a twentieth of a standard error. */
    @Test
    void agreesWithFullInformationMaximumLikelihood() {
        Rep rep = Rep.create();
        Design design = Design.builder().p1("a1", "a2").p2("b1", "b2").build();
        Dataset data = rep.simulate(Scenario.of(design).withEffect("hc", 0.5).withMissingRate(0.25), 300, 1);
        Estimate fiml = rep.fit(data, design).effect("hc").standardized();
        FitOptions options = FitOptions.defaults().withEstimator("mi").withSetting("imputations", "200");
        RepAssertions.assertThat(rep.fit(data, design, options))
                .standardized("hc")
                .isCloseTo(fiml.estimate(), fiml.se() / 5)
                .hasStandardError(fiml.se(), fiml.se() / 10);
    }
}
