/** Moderated profile analysis: whether predictors relate to an outcome in the same pattern in each group. */
@NullMarked
package org.repmodel.api.profile;

import org.jspecify.annotations.NullMarked;
