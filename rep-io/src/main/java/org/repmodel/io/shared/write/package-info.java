/** Writes data sets. */
@NullMarked
package org.repmodel.io.shared.write;

import org.jspecify.annotations.NullMarked;
