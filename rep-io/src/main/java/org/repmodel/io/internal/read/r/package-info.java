/** Reads R's saved data frames, as "R Internals" documents the serialisation format. Nothing is evaluated. */
@NullMarked
package org.repmodel.io.internal.read.r;

import org.jspecify.annotations.NullMarked;
