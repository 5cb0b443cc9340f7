/** How a result is shown, in no format: its JSON, its document and its R script. Start at {@link Presenter}. */
@NullMarked
package org.repmodel.api.report;

import org.jspecify.annotations.NullMarked;
