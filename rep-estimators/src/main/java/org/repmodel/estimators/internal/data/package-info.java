/** The rows that a fit uses, and their moments for each group and pattern of missing values. */
@NullMarked
package org.repmodel.estimators.internal.data;

import org.jspecify.annotations.NullMarked;
