/** The formats of a document. */
@NullMarked
package org.repmodel.report.internal.render;

import org.jspecify.annotations.NullMarked;
