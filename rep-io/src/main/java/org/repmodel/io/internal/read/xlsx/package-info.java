/** Reads Excel workbooks, with the fastexcel library. */
@NullMarked
package org.repmodel.io.internal.read.xlsx;

import org.jspecify.annotations.NullMarked;
