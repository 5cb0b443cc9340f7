/** The steps of the facade's analyses. */
@NullMarked
package org.repmodel.sdk.internal;

import org.jspecify.annotations.NullMarked;
