package org.repmodel.report.internal.content;

import org.repmodel.report.internal.document.Characters;

/** The names of roles for readers. A plugin's own role goes by its own name. */
final class Roles {
    /** The role of the person whom all the others rate. */
    static final String TARGET = "self";

    private Roles() {}

    static String label(String role) {
        return switch (role) {
            case "mp1" -> "P1 meta-perception";
            case "mp2" -> "P2 meta-perception";
            case "mod" -> "Moderator";
            case "interaction" -> "Product";
            default -> Characters.capitalised(role.replace('_', ' '));
        };
    }

    /** Returns a few words on whose view a role is, or none. */
    static String meaning(String role) {
        return switch (role) {
            case TARGET -> "the target";
            case "p1" -> "met the target";
            case "p2" -> "heard from P1";
            case "interaction" -> "predictor × moderator";
            default -> "";
        };
    }
}
