/** Reads SPSS system files, as the GNU PSPP developers' guide documents them. */
@NullMarked
package org.repmodel.io.internal.read.spss;

import org.jspecify.annotations.NullMarked;
