package org.repmodel.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.result.Estimate;

/** Deliberately broken plugins must fail the contracts, with messages that say what to mend. */
class BrokenPluginTest {
    private static final Design DESIGN =
            Design.builder().p1("a1", "a2").p2("b1", "b2").build();

    /** Has a bad id, state, no means, an effect without a row, and a covariance in one direction only. */
    static final class Lopsided implements ModelSpec {
        private final String id;
        private int calls;

        Lopsided(String id) {
            this.id = id;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String description() {
            return "a broken family";
        }

        @Override
        public List<Set<String>> roles() {
            return List.of(Set.of("p1", "self"));
        }

        @Override
        public Model build(Design design) {
            Parameter row = Parameter.covariance(
                            design.columns("p1").get(0), design.columns("p2").get(1))
                    .named("m");
            EffectSpec effect = new EffectSpec("hc", "consensus", EffectSpec.Kind.WITHIN, true, List.of("p1", "p2"));
            return Model.of(ParameterTable.of(List.of(row)), List.of(effect), calls++);
        }
    }

    private static ModelSpecContract contract(ModelSpec spec) {
        return new ModelSpecContract() {
            @Override
            protected ModelSpec spec() {
                return spec;
            }

            @Override
            protected List<Design> designs() {
                return List.of(DESIGN);
            }
        };
    }

    @Test
    void aBrokenFamilyFailsEveryTest() {
        ModelSpecContract contract = contract(new Lopsided("lopsided"));
        assertThatThrownBy(contract(new Lopsided("Lop Sided"))::isAPlugin).hasMessageContaining("lower-case letters");
        assertThatThrownBy(contract::isAPlugin).hasMessageContaining("'calls', which is not final");
        assertThatThrownBy(contract::declaresTheRolesOfItsDesigns).hasMessageContaining("roles()");
        assertThatThrownBy(contract::buildsTheSameModelEveryTime).hasMessageContaining("a second model");
        assertThatThrownBy(contract::modelsExactlyTheColumnsOfTheDesign).hasMessageContaining("a2");
        assertThatThrownBy(contract::givesEveryColumnAMeanAndAVariance).hasMessageContaining("no row 'a1 ~ 1'");
        assertThatThrownBy(contract::reportsEffectsThatTheTableHas).hasMessageContaining("'hc' is the name of no row");
        assertThatThrownBy(contract::doesNotDependOnTheOrderOfTheTriads)
                .hasMessageContainingAll("reverse order", "a2 ~~ b1");
    }

    @Test
    void aWrongEstimateIsNamed() {
        Estimate estimate = new Estimate(0.3, 0.1, 3, 0.003, 0.1, 0.5);
        RepAssertions.assertThat(estimate)
                .isCloseTo(0.31, 0.02)
                .covers(0.2)
                .isSignificantAt(0.01)
                .hasStandardError(0.1, 0);
        assertThatThrownBy(() -> RepAssertions.assertThat(estimate).as("hc").covers(0.6))
                .hasMessageContainingAll("[hc]", "an interval that holds 0.6");
    }
}
