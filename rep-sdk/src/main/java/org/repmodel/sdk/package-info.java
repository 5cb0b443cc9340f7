/** The facade: {@link org.repmodel.sdk.Rep} runs every analysis. */
@NullMarked
package org.repmodel.sdk;

import org.jspecify.annotations.NullMarked;
