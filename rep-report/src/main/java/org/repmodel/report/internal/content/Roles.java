package org.repmodel.report.internal.content;

import org.repmodel.report.internal.document.Characters;

/** The names of roles for readers. A plugin's own role goes by its own name. */
final class Roles {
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
}
