/** Reads Stata's data files, as Stata's help on the dta format documents them. */
@NullMarked
package org.repmodel.io.internal.read.stata;

import org.jspecify.annotations.NullMarked;
