/** Reads Excel workbooks. */
@NullMarked
package org.repmodel.io.internal.read.xlsx;

import org.jspecify.annotations.NullMarked;
