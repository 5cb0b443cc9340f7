/** The R script that repeats an analysis in lavaan. */
@NullMarked
package org.repmodel.report.internal.rscript;

import org.jspecify.annotations.NullMarked;
