/** Estimators, what they are asked, and the fits that they return. */
@NullMarked
package org.repmodel.api.estimation;

import org.jspecify.annotations.NullMarked;
