/** Makes a whole fit of the estimates that an estimator found by itself. */
@NullMarked
package org.repmodel.estimators.internal.own;

import org.jspecify.annotations.NullMarked;
