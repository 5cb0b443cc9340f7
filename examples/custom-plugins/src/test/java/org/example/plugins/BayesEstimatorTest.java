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

class BayesEstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new BayesEstimator();
    }

    @Override
    protected Engine engine() {
        return Rep.create().engine();
    }

    /** A posterior mean is not the likelihood's maximum: in 200 rows, that of a variance of 2 is higher by about 0.07. */
    @Override
    protected double tolerance() {
        return 0.12;
    }

    /** In a large sample the posterior is about normal, with the mean and the SD of maximum likelihood. */
    @Test
    void agreesWithMaximumLikelihoodInALargeSample() {
        Rep rep = Rep.create();
        Design design = Design.builder().p1("a1", "a2").p2("b1", "b2").build();
        Dataset data = rep.simulate(Scenario.of(design).withEffect("hc", 0.5), 1000, 1);
        Estimate ml = rep.fit(data, design).effect("hc").standardized();
        RepAssertions.assertThat(rep.fit(data, design, FitOptions.defaults().withEstimator("bayes")))
                .standardized("hc")
                .isCloseTo(ml.estimate(), ml.se() / 4)
                .hasStandardError(ml.se(), ml.se() / 8);
    }
}
