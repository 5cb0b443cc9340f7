/** The results of analyses. They are immutable, and a number that is undefined is NaN. */
@NullMarked
package org.repmodel.api.result;

import org.jspecify.annotations.NullMarked;
