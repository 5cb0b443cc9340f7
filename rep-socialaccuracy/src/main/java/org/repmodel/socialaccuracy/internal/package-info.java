/** Takes items and ratings to fitted models. */
@NullMarked
package org.repmodel.socialaccuracy.internal;

import org.jspecify.annotations.NullMarked;
