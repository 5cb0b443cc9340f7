package org.repmodel.ui.internal;

import java.util.stream.Stream;
import org.repmodel.api.shared.Words;

/** The analyses on offer, each a command. */
enum Kind {
    FIT("Reputation model", "Do people agree on who is warmer? Consensus and accuracy, trait by trait."),
    SOCIAL_ACCURACY("Social accuracy", "Do people agree on what one target is like? Agreement across many items."),
    POWER("Power", "How many groups of participants does a study need? No data are needed."),
    SEM("SEM", "A structural equation model, written in lavaan syntax."),
    SAM("SAM", "Structural after measurement: a model in lavaan syntax, fitted in two steps."),
    META_ANALYSIS("Meta-analysis", "Pools effects that come in clusters, with a row for each effect."),
    TSSEM(
            "TSSEM",
            "Pools correlation matrices, and fits a model. The data have the columns study, n, var1, var2 and r."),
    PROFILE("Profile analysis", "Do predictors relate to an outcome in the same pattern in each group?");

    private final String title;
    private final String about;

    Kind(String title, String about) {
        this.title = title;
        this.about = about;
    }

    static Kind of(Choices choices) {
        return Stream.of(values())
                .filter(kind -> kind.command().equals(choices.text("kind")))
                .findFirst()
                .orElse(FIT);
    }

    String command() {
        return Words.of(this);
    }

    String title() {
        return title;
    }

    String about() {
        return about;
    }

    /** Returns whether the analysis is of triads, and so has a drawing and a step of options. */
    boolean hasTriads() {
        return this == FIT || this == SOCIAL_ACCURACY;
    }
}
