/** Structural-after-measurement estimation (Rosseel and Loh), composed of the other estimators. */
@NullMarked
package org.repmodel.estimators.internal.sam;

import org.jspecify.annotations.NullMarked;
