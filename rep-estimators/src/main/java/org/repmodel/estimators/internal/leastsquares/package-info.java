/** Estimation by minimising a distance between sample and implied moments: weighted least squares, and plugins' own. */
@NullMarked
package org.repmodel.estimators.internal.leastsquares;

import org.jspecify.annotations.NullMarked;
