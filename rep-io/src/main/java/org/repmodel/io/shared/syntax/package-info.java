/** Reads and writes lavaan syntax. */
@NullMarked
package org.repmodel.io.shared.syntax;

import org.jspecify.annotations.NullMarked;
