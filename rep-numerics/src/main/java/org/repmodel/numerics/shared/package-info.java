/** Distributions, small matrices and the optimiser, shared by RepModel's own modules. */
@NullMarked
package org.repmodel.numerics.shared;

import org.jspecify.annotations.NullMarked;
