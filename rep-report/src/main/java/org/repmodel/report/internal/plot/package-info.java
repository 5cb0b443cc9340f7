/** The kinds of plot, which know nothing of results. */
@NullMarked
package org.repmodel.report.internal.plot;

import org.jspecify.annotations.NullMarked;
