package org.repmodel.api.model;

import java.util.List;
import java.util.StringJoiner;
import org.repmodel.api.InputException;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;

/** The tree of a row: its targets, their P1s, each P1's P2s, and where each column hangs in it. */
final class Triads {
    /** How two columns are related. */
    enum Relation {
        /** They lie on one line of descent. */
        WITHIN,
        /** They are under different P2s of one P1. */
        SAME_P1,
        /** They are under different P1s of one target. */
        SAME_TARGET,
        /** They are about different targets. */
        BETWEEN
    }

    private final Design design;
    private final List<Role> roles;
    private final int count;

    Triads(Design design, List<Role> roles) {
        this.design = design;
        this.roles = List.copyOf(roles);
        List<String> names = roles.stream().map(Role::name).toList();
        for (String role : design.roles().keySet()) {
            if (!names.contains(role)) {
                throw Names.unknown("role", role, names);
            }
        }
        Limits.require(
                roles.stream().mapToInt(role -> role.columns().size()).sum(),
                Limits.VARIABLES,
                "variables in the model");
        count = (int) roles.stream()
                .filter(role -> role.level() != ExchangeableModel.Level.ROW)
                .mapToLong(role -> Math.max(1, role.columns().size() / perTarget(role.level())))
                .findFirst()
                .orElse(1);
        for (Role role : roles) {
            boolean shared = role.level() == ExchangeableModel.Level.ROW;
            if (role.columns().size() != (shared ? 1 : count * perTarget(role.level()))) {
                throw mismatch();
            }
        }
    }

    private long perTarget(ExchangeableModel.Level level) {
        return switch (level) {
            case ROW, TARGET -> 1;
            case P1 -> design.p1sPerTarget();
            case P2 -> (long) design.p1sPerTarget() * design.p2sPerP1();
        };
    }

    private InputException mismatch() {
        StringJoiner found = new StringJoiner(", ");
        StringJoiner needed = new StringJoiner(", ");
        for (Role role : roles) {
            found.add(role.name() + " has " + Names.count(role.columns().size(), "column"));
            if (role.level() != ExchangeableModel.Level.ROW) {
                needed.add(perTarget(role.level()) + " of " + role.name());
            }
        }
        return new InputException("The roles do not make whole triads: " + found + ". Each target needs " + needed
                + ". For several informants, set --p1s-per-target and --p2s-per-p1. The design must be a tree: one P2"
                + " cannot hear from several P1s.");
    }

    int count() {
        return count;
    }

    List<Role> roles() {
        return roles;
    }

    /** Returns how column i of one role is related to column j of another. */
    Relation relation(Role first, int i, Role second, int j) {
        Relation[] partedAt = {Relation.BETWEEN, Relation.SAME_TARGET, Relation.SAME_P1};
        ExchangeableModel.Level[] levels = {
            ExchangeableModel.Level.TARGET, ExchangeableModel.Level.P1, ExchangeableModel.Level.P2
        };
        for (int depth = 0; depth < levels.length; depth++) {
            ExchangeableModel.Level level = levels[depth];
            boolean bothReach =
                    first.level().compareTo(level) >= 0 && second.level().compareTo(level) >= 0;
            if (bothReach && ancestor(first, i, level) != ancestor(second, j, level)) {
                return partedAt[depth];
            }
        }
        return Relation.WITHIN;
    }

    private long ancestor(Role role, int column, ExchangeableModel.Level level) {
        return column / (perTarget(role.level()) / perTarget(level));
    }
}
