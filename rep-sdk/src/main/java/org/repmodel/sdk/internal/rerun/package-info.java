/** Repeats a saved analysis from its provenance. */
@NullMarked
package org.repmodel.sdk.internal.rerun;

import org.jspecify.annotations.NullMarked;
