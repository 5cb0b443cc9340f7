/** Models of two levels: rows within clusters. */
@NullMarked
package org.repmodel.estimators.internal.levels;

import org.jspecify.annotations.NullMarked;
