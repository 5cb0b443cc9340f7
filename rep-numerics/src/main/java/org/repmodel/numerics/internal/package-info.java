/** Distributions, small matrices and the optimiser, shared by RepModel's own modules. */
@NullMarked
package org.repmodel.numerics.internal;

import org.jspecify.annotations.NullMarked;
