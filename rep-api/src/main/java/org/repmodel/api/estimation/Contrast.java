package org.repmodel.api.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.model.ParameterTable;
import org.repmodel.api.shared.Names;

/**
 * A weighted sum of a fit's parameters, such as a simple slope or a difference between groups. Immutable.
 *
 * <pre>{@code
 * Contrast slopeAtTwo = Contrast.raw("hc_me", 0).plus(2, Contrast.raw("interaction", 0));
 * Estimate estimate = fit.inference().orElseThrow().estimate(slopeAtTwo);
 * }</pre>
 *
 * @since 1.1
 */
public final class Contrast {
    private final List<Term> terms;

    /** One parameter of a contrast, with its weight. */
    public static final class Term {
        private final ToIntFunction<ParameterTable> position;
        private final boolean standardized;
        private final double weight;

        private Term(ToIntFunction<ParameterTable> position, boolean standardized, double weight) {
            this.position = position;
            this.standardized = standardized;
            this.weight = weight;
        }

        /**
         * Returns the parameter's position among a table's rows and then its definitions.
         *
         * @throws InputException if the table has no such parameter
         */
        public int position(ParameterTable table) {
            return position.applyAsInt(table);
        }

        public boolean standardized() {
            return standardized;
        }

        public double weight() {
            return weight;
        }
    }

    private Contrast(List<Term> terms) {
        this.terms = List.copyOf(terms);
    }

    /** Returns the raw value of what {@link Fit#parameter} finds by this name. */
    public static Contrast raw(String name, int group) {
        return new Contrast(List.of(new Term(table -> find(table, name, group), false, 1)));
    }

    /** Returns the standardized value of what {@link Fit#parameter} finds by this name. */
    public static Contrast standardized(String name, int group) {
        return new Contrast(List.of(new Term(table -> find(table, name, group), true, 1)));
    }

    /** Returns the raw value at this position of {@link Fit#parameters()}. */
    public static Contrast raw(int position) {
        return new Contrast(List.of(new Term(table -> position, false, 1)));
    }

    /** Returns the standardized value at this position of {@link Fit#parameters()}. */
    public static Contrast standardized(int position) {
        return new Contrast(List.of(new Term(table -> position, true, 1)));
    }

    /** Returns this + weight·other. */
    public Contrast plus(double weight, Contrast other) {
        List<Term> all = new ArrayList<>(terms);
        for (Term term : other.terms) {
            all.add(new Term(term.position, term.standardized, weight * term.weight));
        }
        return new Contrast(all);
    }

    public Contrast minus(Contrast other) {
        return plus(-1, other);
    }

    public List<Term> terms() {
        return terms;
    }

    private static int find(ParameterTable table, String name, int group) {
        int position = 0;
        for (Parameter row : table.rows()) {
            if (row.group() == group && row.name().equals(name) && !name.isEmpty()) {
                return position;
            }
            position++;
        }
        for (Definition definition : table.definitions()) {
            if (definition.group().orElse(group) == group && definition.name().equals(name)) {
                return position;
            }
            position++;
        }
        Stream<String> names = Stream.concat(
                table.rows().stream().map(Parameter::name),
                table.definitions().stream().map(Definition::name));
        throw Names.unknown(
                "parameter",
                name,
                names.filter(other -> !other.isEmpty()).distinct().toList());
    }
}
