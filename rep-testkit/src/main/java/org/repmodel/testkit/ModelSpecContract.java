package org.repmodel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.Structure;

/** The tests that every {@link ModelSpec} must pass. Extend it in a JUnit 5 test class. */
public abstract class ModelSpecContract {
    /** Returns the family under test. */
    protected abstract ModelSpec spec();

    /** Returns designs that the family accepts. Include one with several triads. */
    protected abstract List<Design> designs();

    @Test
    public void isAPlugin() {
        PluginContract.check(ModelSpec.class, spec());
    }

    @Test
    public void declaresTheRolesOfItsDesigns() {
        assertThat(designs()).as("the designs to test with").isNotEmpty();
        for (Design design : designs()) {
            assertThat(spec().roles())
                    .as("roles(), by which the family is chosen for a design")
                    .contains(design.roles().keySet());
        }
    }

    @Test
    public void buildsTheSameModelEveryTime() {
        for (Design design : designs()) {
            assertThat(spec().build(design)).as("a second model of %s", design).isEqualTo(spec().build(design));
        }
    }

    @Test
    public void modelsExactlyTheColumnsOfTheDesign() {
        for (Design design : designs()) {
            Model model = spec().build(design);
            Set<String> columns = new HashSet<>();
            design.roles().values().forEach(columns::addAll);
            model.moderation().ifPresent(moderation -> columns.addAll(moderation.products()));
            assertThat(model.table().observed())
                    .as("the model's observed variables")
                    .hasSameElementsAs(columns);
            assertThat(model.table().groups())
                    .as("the model's groups, which the caller adds")
                    .isEmpty();
        }
    }

    @Test
    public void givesEveryColumnAMeanAndAVariance() {
        for (Design design : designs()) {
            ParameterTable table = spec().build(design).table();
            List<String> formulas =
                    table.rows().stream().map(Parameter::formula).toList();
            for (String column : table.observed()) {
                for (Parameter needed : List.of(Parameter.intercept(column), Parameter.covariance(column, column))) {
                    assertThat(formulas)
                            .withFailMessage(
                                    "The table has no row '%s', so that would be fixed at 0.", needed.formula())
                            .contains(needed.formula());
                }
            }
        }
    }

    @Test
    public void reportsEffectsThatTheTableHas() {
        for (Design design : designs()) {
            Model model = spec().build(design);
            Set<String> names = new TreeSet<>();
            model.table().rows().forEach(row -> names.add(row.name()));
            model.table().definitions().forEach(definition -> names.add(definition.name()));
            names.remove("");
            for (EffectSpec effect : model.effects()) {
                assertThat(names)
                        .withFailMessage(
                                "The effect '%s' is the name of no row or definition. The names are %s.",
                                effect.name(), names)
                        .contains(effect.name());
            }
            assertThat(model.effects())
                    .extracting(EffectSpec::name)
                    .as("the effects' names")
                    .doesNotHaveDuplicates();
            assertThat(model.effects())
                    .withFailMessage(
                            "The model has no main effect for reports to lead with. Mark one with mainEffects.")
                    .anyMatch(EffectSpec::main);
        }
    }

    @Test
    public void doesNotDependOnTheOrderOfTheTriads() {
        for (Design design : designs()) {
            if (design.structure() == Structure.EXCHANGEABLE) {
                Design.Builder reversed = design.toBuilder();
                design.roles().forEach((role, columns) -> {
                    List<String> backwards = new ArrayList<>(columns);
                    Collections.reverse(backwards);
                    reversed.role(role, backwards);
                });
                assertThat(meaning(spec().build(reversed.build())))
                        .as("the model with its triads in reverse order, which must be the same model")
                        .hasSameElementsAs(meaning(spec().build(design)));
            }
        }
    }

    private static List<String> meaning(Model model) {
        List<String> rows = new ArrayList<>();
        for (Parameter row : model.table().rows()) {
            boolean mirror = row.operator() == Operator.COVARIANCE && row.lhs().compareTo(row.rhs()) > 0;
            String formula = (mirror ? Parameter.covariance(row.rhs(), row.lhs()) : row).formula();
            rows.add(formula + (row.isFree() ? " is " + row.label() : " is fixed at " + row.value()));
        }
        return rows;
    }
}
