/** The formulas of meta-regression and profile analysis. */
@NullMarked
package org.repmodel.io.internal.formula;

import org.jspecify.annotations.NullMarked;
