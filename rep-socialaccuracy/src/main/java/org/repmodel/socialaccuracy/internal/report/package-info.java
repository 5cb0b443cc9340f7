/** The JSON, the document and the R script. */
@NullMarked
package org.repmodel.socialaccuracy.internal.report;

import org.jspecify.annotations.NullMarked;
