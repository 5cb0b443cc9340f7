/** The way in for the facade. */
@NullMarked
package org.repmodel.socialaccuracy.shared;

import org.jspecify.annotations.NullMarked;
