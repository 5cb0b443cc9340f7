/** Results as tables, sentences and figures, in every format. Start from {@link org.repmodel.report.Report}. */
@NullMarked
package org.repmodel.report;

import org.jspecify.annotations.NullMarked;
