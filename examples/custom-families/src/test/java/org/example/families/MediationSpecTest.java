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

class MediationSpecTest extends ModelSpecContract {
    private static final Rep REP = Rep.create();
    private static final Design DESIGN = Design.builder()
            .model("mediation")
            .people("C:A:B", "A:C:D")
            .self("{target}_self")
            .p1("{p1}_{target}")
            .p2("{p2}_{target}")
            .build();
    private static final Scenario TRUTH =
            Scenario.of(DESIGN).withEffect("seen", 0.5).withEffect("told", 0.4);

    @Override
    protected ModelSpec spec() {
        return new MediationSpec();
    }

    @Override
    protected List<Design> designs() {
        return List.of(
                DESIGN,
                DESIGN.toBuilder().people("A:B:C", "B:C:D", "C:D:A", "D:A:B").build());
    }

    /** The indirect effect is 0.5 × 0.4. With 40,000 triads its standard error is below 0.005. */
    @Test
    void recoversTheIndirectEffect() {
        Analysis analysis = REP.fit(REP.simulate(TRUTH, 20_000, 1), DESIGN);
        assertThat(analysis.effect("indirect").standardized().estimate()).isCloseTo(0.2, within(0.015));
    }

    @Test
    void plansAStudyFromAPilot() {
        Analysis pilot = REP.fit(REP.simulate(TRUTH, 100, 2), DESIGN);
        PowerAnalysis.Power indirect = REP.power(
                        Scenario.of(pilot), List.of(100), FitOptions.defaults().withDraws(100))
                .power()
                .get(0);
        assertThat(indirect.population())
                .isCloseTo(pilot.effect("indirect").standardized().estimate(), within(1e-5));
        assertThat(indirect.power()).isGreaterThan(0.9);
    }

    @Test
    void leavesADesignWithoutAModelToTheDefaultFamily() {
        assertThat(REP.build(DESIGN.toBuilder().model("auto").build()).id()).isEqualTo("accuracy");
    }
}
