/** Reads and writes lavaan syntax. */
@NullMarked
package org.repmodel.io.internal.syntax;

import org.jspecify.annotations.NullMarked;
