/** The correlational model families. */
@NullMarked
package org.repmodel.models.internal;

import org.jspecify.annotations.NullMarked;
