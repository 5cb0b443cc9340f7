/** REML for regressions whose coefficients vary over rows and over the triads within them. */
@NullMarked
package org.repmodel.socialaccuracy.internal.mixed;

import org.jspecify.annotations.NullMarked;
