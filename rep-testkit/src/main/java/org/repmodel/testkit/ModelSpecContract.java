package org.repmodel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.repmodel.api.model.Design;
import org.repmodel.api.model.EffectSpec;
import org.repmodel.api.model.Model;
import org.repmodel.api.model.ModelSpec;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.model.Structure;
import org.repmodel.api.model.Triad;

/** The tests that every {@link ModelSpec} must pass. Extend it in a JUnit 5 test class. */
public abstract class ModelSpecContract {
    /** For the test class that extends it. */
    public ModelSpecContract() {}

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
                assertThat(meaning(spec().build(withTriadsReversed(design))))
                        .as("the model with its triads in reverse order, which must be the same model")
                        .hasSameElementsAs(meaning(spec().build(design)));
            }
        }
    }

    /**
     * Returns the design with its triads in reverse order. By default a role's columns are taken to be listed target by
     * target, and each target's, such as the items of one rating, keep their order. A design with people should give
     * templates, or as many columns for each triad. Override this for another layout.
     *
     * @since 1.1
     */
    protected Design withTriadsReversed(Design design) {
        List<String> people =
                new ArrayList<>(design.people().stream().map(Triad::toString).toList());
        int blocks = people.isEmpty() ? Math.max(1, spec().build(design).triads()) : people.size();
        Design strangers = design.toBuilder()
                .people(people.stream()
                        .map(triad -> "_" + triad.replace(":", ":_"))
                        .toArray(String[]::new))
                .build();
        Collections.reverse(people);
        Design.Builder reversed = design.toBuilder().people(people.toArray(String[]::new));
        design.roles().forEach((role, columns) -> {
            boolean template = !strangers.columns(role).equals(columns);
            boolean even = columns.size() % blocks == 0;
            if (!template && (even || people.isEmpty())) {
                int size = even ? columns.size() / blocks : 1;
                List<String> backwards = new ArrayList<>();
                for (int end = columns.size(); end > 0; end -= size) {
                    backwards.addAll(columns.subList(end - size, end));
                }
                reversed.role(role, backwards);
            }
        });
        return reversed.build();
    }

    private static List<String> meaning(Model model) {
        List<String> rows = new ArrayList<>();
        for (Parameter row : model.table().rows()) {
            String lhs = identity(row.lhs(), model.table());
            String rhs = identity(row.rhs(), model.table());
            boolean mirror = row.operator() == Operator.COVARIANCE && lhs.compareTo(rhs) > 0;
            String formula = String.join(" ", mirror ? rhs : lhs, row.operator().symbol(), mirror ? lhs : rhs);
            rows.add(formula + (row.isFree() ? " is " + row.label() : " is fixed at " + row.value()));
        }
        return rows;
    }

    /** A latent variable's name is arbitrary, so it is known by what measures it. */
    private static String identity(String variable, ParameterTable table) {
        if (!table.latent().contains(variable)) {
            return variable;
        }
        return table.rows().stream()
                .filter(row -> row.operator() == Operator.LOADING && row.lhs().equals(variable))
                .map(row -> identity(row.rhs(), table))
                .sorted()
                .collect(Collectors.joining(", ", "factor(", ")"));
    }
}
