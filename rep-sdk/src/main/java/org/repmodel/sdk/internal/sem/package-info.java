/** General models: their data, their comparison, and what is said about them. */
@NullMarked
package org.repmodel.sdk.internal.sem;

import org.jspecify.annotations.NullMarked;
