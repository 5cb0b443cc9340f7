package org.repmodel.api.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.repmodel.api.InputException;

/**
 * Builds a model in which the triads of a row are interchangeable, from a page of declarations.
 *
 * <p>Each role gets one mean {@code int_<role>} and one variance {@code v_<role>}. Each pair of roles gets one
 * covariance within a triad and one between triads, called {@code cov_<a>_<b>} and {@code xcov_<a>_<b>} unless they are
 * given names. With several informants there are also {@code <a>_<b>_same_p1} and {@code <a>_<b>_same_target}. Where
 * {@linkplain Design#people people recur}, two pairs of columns share a covariance only if they have people in common at
 * the same positions, and its name says which, as {@code <a>_<b>_same_listener} does. A role
 * that a path predicts covaries only with itself, and as declared. Declarations about roles that the design lacks are
 * ignored, so one list can serve several sets of roles.
 *
 * <pre>{@code
 * ExchangeableModel.of(design)
 *         .role("p1", Level.P1, "P1")
 *         .role("p2", Level.P2, "P2")
 *         .within("p1", "p2", "hc", "hearsay consensus")
 *         .mainEffects("hc")
 *         .build();
 * }</pre>
 */
public final class ExchangeableModel {
    /** For whom a role has one column. */
    public enum Level {
        /** One column that the whole row shares. */
        ROW,
        /** One for each target. */
        TARGET,
        /** One for each target and P1. */
        P1,
        /** One for each target and P2, however many P1s told that P2 about the target. */
        P2,
        /**
         * One for each triad.
         *
         * @since 1.1
         */
        TRIAD
    }

    private final Design design;
    private final List<Role> roles = new ArrayList<>();
    private final List<EffectSpec> declared = new ArrayList<>();
    private final Map<String, String> titles = new HashMap<>();
    private final Set<String> main = new HashSet<>();

    private ExchangeableModel(Design design) {
        this.design = design;
    }

    public static ExchangeableModel of(Design design) {
        return new ExchangeableModel(design);
    }

    /** Declares a role, with the title that reports give it. Generated names have their roles in this order. */
    public ExchangeableModel role(String name, Level level, String title) {
        if (!design.columns(name).isEmpty()) {
            roles.add(new Role(name, level, title, design.columns(name)));
        }
        return this;
    }

    /** Names the covariance of two roles within a triad. */
    public ExchangeableModel within(String first, String second, String name, String title) {
        return declare(EffectSpec.Kind.WITHIN, first, second, name, title);
    }

    /** Names the covariance of two roles, or of a role with itself, between triads. */
    public ExchangeableModel between(String first, String second, String name, String title) {
        return declare(EffectSpec.Kind.BETWEEN, first, second, name, title);
    }

    /** Regresses one role on another within each triad. */
    public ExchangeableModel path(String outcome, String predictor, String name, String title) {
        return declare(EffectSpec.Kind.PATH, outcome, predictor, name, title);
    }

    /** Reports the mean of the first role less that of the second. Its standardized value is Cohen's d. */
    public ExchangeableModel elevation(String first, String second, String name, String title) {
        return declare(EffectSpec.Kind.ELEVATION, first, second, name, title);
    }

    /** Gives an effect with a generated name a title of its own. */
    public ExchangeableModel title(String name, String title) {
        titles.put(name, title);
        return this;
    }

    /** Marks main effects: reports lead with them, and groups are compared on them. */
    public ExchangeableModel mainEffects(String... names) {
        main.addAll(List.of(names));
        return this;
    }

    private ExchangeableModel declare(EffectSpec.Kind kind, String first, String second, String name, String title) {
        if (!design.columns(first).isEmpty() && !design.columns(second).isEmpty()) {
            declared.add(new EffectSpec(name, title, kind, false, List.of(first, second)));
        }
        return this;
    }

    /**
     * Returns the model.
     *
     * @throws InputException if the roles' numbers of columns do not make whole triads
     */
    public Model build() {
        Triads triads = new Triads(design, roles);
        ExchangeableTable model = new ExchangeableTable(triads, declared);
        boolean hasPaths = declared.stream().anyMatch(effect -> effect.kind() == EffectSpec.Kind.PATH);
        ParameterTable saturated = hasPaths ? new ExchangeableTable(triads, List.of()).table() : model.table();
        List<EffectSpec> effects = new ArrayList<>();
        for (EffectSpec effect : model.effects()) {
            String title = titles.getOrDefault(effect.name(), effect.title());
            effects.add(
                    new EffectSpec(effect.name(), title, effect.kind(), main.contains(effect.name()), effect.roles()));
        }
        return new Model(
                model.table(),
                effects,
                triads.count(),
                Structure.EXCHANGEABLE,
                Optional.of(saturated),
                Optional.empty());
    }
}
