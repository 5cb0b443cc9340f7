package org.repmodel.api.model;

/** How the triads of a row relate to each other. */
public enum Structure {
    /** The order of the triads is arbitrary, and results do not depend on it. */
    EXCHANGEABLE,
    /** The structure of the R package ReputationModelR, for reproducing published results. */
    LEGACY
}
