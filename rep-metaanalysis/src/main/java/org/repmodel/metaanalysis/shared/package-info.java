/** Three-level meta-analysis, trim-and-fill, and the pooling of correlation matrices. */
@NullMarked
package org.repmodel.metaanalysis.shared;

import org.jspecify.annotations.NullMarked;
