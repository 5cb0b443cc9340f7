/** Simulated studies, and power analysis. */
@NullMarked
package org.repmodel.sdk.internal.simulation;

import org.jspecify.annotations.NullMarked;
