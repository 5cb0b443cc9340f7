/** The normal likelihood, its derivatives, and its maximum. */
@NullMarked
package org.repmodel.estimators.internal.likelihood;

import org.jspecify.annotations.NullMarked;
