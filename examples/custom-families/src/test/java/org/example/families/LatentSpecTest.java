package org.example.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.repmodel.api.estimation.FitOptions;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Scenario;
import org.repmodel.api.result.Analysis;
import org.repmodel.api.result.PowerAnalysis;
import org.repmodel.sdk.Rep;
import org.repmodel.testkit.ModelSpecContract;

class LatentSpecTest extends ModelSpecContract {
    private static final Rep REP = Rep.create();
    private static final Design DESIGN = Design.builder()
            .model("latent")
            .p1("a1", "a2", "a3", "c1", "c2", "c3")
            .p2("b1", "b2", "b3", "d1", "d2", "d3")
            .build();
    private static final Scenario TRUTH =
            Scenario.of(DESIGN).withEffect("hc", 0.5).withEffect("loading_p1_2", 0.9);

    @Override
    protected ModelSpec spec() {
        return new LatentSpec();
    }

    @Override
    protected List<Design> designs() {
        return List.of(DESIGN, DESIGN.toBuilder().people("T:A:X", "U:A:Y").build());
    }

    /** With 40,000 triads, the standard error of the latent correlation is about 0.005. */
    @Test
    void recoversTheLatentCorrelation() {
        Analysis analysis = REP.fit(REP.simulate(TRUTH, 20_000, 1), DESIGN);
        assertThat(analysis.effect("hc").standardized().estimate()).isCloseTo(0.5, within(0.015));
        assertThat(analysis.fit().parameter("loading_p1_2", 0).standardized().estimate())
                .isCloseTo(0.9, within(0.015));
    }

    @Test
    void plansAStudyFromAPilot() {
        Analysis pilot = REP.fit(REP.simulate(TRUTH, 100, 2), DESIGN);
        PowerAnalysis.Power hc = REP.power(
                        Scenario.of(pilot), List.of(100), FitOptions.defaults().withDraws(100))
                .power()
                .get(0);
        assertThat(hc.population()).isCloseTo(pilot.effect("hc").standardized().estimate(), within(1e-5));
        assertThat(hc.power()).isGreaterThan(0.9);
    }
}
