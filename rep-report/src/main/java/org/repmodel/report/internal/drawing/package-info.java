/** Drawings as lists of shapes, and their two forms, SVG and PNG. */
@NullMarked
package org.repmodel.report.internal.drawing;

import org.jspecify.annotations.NullMarked;
