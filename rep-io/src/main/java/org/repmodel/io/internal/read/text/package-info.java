/** Reads delimited text. */
@NullMarked
package org.repmodel.io.internal.read.text;

import org.jspecify.annotations.NullMarked;
