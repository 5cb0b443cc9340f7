package org.repmodel.estimators.internal.inference;

import org.repmodel.api.estimation.StandardErrors;
import org.repmodel.estimators.shared.model.CompiledModel;
import org.repmodel.estimators.shared.model.Dual;

/**
 * What an estimator found.
 *
 * @param rows the value of each row of the table, with its gradient in the parameters of {@code uncertainty}
 */
public record Solution(CompiledModel model, Dual[] rows, StandardErrors standardErrors, Uncertainty uncertainty) {}
