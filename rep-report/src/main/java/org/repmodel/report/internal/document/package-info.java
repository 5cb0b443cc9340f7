/** The neutral document that every analysis becomes and every format renders. */
@NullMarked
package org.repmodel.report.internal.document;

import org.jspecify.annotations.NullMarked;
