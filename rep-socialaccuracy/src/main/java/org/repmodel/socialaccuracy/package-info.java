/** The social accuracy model: agreement across items, split into its normative and distinctive parts. */
@NullMarked
package org.repmodel.socialaccuracy;

import org.jspecify.annotations.NullMarked;
