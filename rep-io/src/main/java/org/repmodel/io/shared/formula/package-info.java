/** The formulas of meta-regression and profile analysis. */
@NullMarked
package org.repmodel.io.shared.formula;

import org.jspecify.annotations.NullMarked;
