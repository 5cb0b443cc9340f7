package org.repmodel.api.model;

import java.util.List;
import java.util.Set;
import org.repmodel.api.InputException;
import org.repmodel.api.Plugin;

/** A model family: it turns a {@link Design} into a {@link Model}. {@link ExchangeableModel} does most of the work. */
public interface ModelSpec extends Plugin {
    /** Returns each set of roles that the family can model. A design must have exactly one of them. */
    List<Set<String>> roles();

    /**
     * Builds the model for one group. Groups, estimation and reports are added by the caller.
     *
     * @throws InputException if the design does not suit the family
     */
    Model build(Design design);
}
