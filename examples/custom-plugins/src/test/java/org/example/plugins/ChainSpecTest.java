package org.example.plugins;

import static org.repmodel.testkit.RepAssertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.repmodel.api.data.Dataset;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Scenario;
import org.repmodel.sdk.Rep;
import org.repmodel.testkit.ModelSpecContract;

class ChainSpecTest extends ModelSpecContract {
    private static final Design CHAIN = Design.builder()
            .p1("a1", "a2")
            .p2("b1", "b2")
            .role("p3", List.of("c1", "c2"))
            .build();

    @Override
    protected ModelSpec spec() {
        return new ChainSpec();
    }

    @Override
    protected List<Design> designs() {
        return List.of(CHAIN, CHAIN.toBuilder().self("s1", "s2").build());
    }

    /** With 40,000 triads, the standard error of a correlation is below 0.005. */
    @Test
    void recoversASimulatedEffect() {
        Rep rep = Rep.create();
        Dataset data = rep.simulate(Scenario.of(CHAIN).withEffect("shc", 0.25), 20_000, 1);
        assertThat(rep.fit(data, CHAIN).effect("shc").standardized()).isCloseTo(0.25, 0.015);
    }
}
