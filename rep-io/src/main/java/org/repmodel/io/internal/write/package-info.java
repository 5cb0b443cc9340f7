/** Writes data sets. */
@NullMarked
package org.repmodel.io.internal.write;

import org.jspecify.annotations.NullMarked;
