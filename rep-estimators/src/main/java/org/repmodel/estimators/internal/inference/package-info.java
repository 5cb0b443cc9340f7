/** From estimates to a fit: standard errors, the standardized solution, the bootstrap and fit indices. */
@NullMarked
package org.repmodel.estimators.internal.inference;

import org.jspecify.annotations.NullMarked;
