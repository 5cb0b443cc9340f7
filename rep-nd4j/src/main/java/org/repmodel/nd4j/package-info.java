/** Data from Nd4j's arrays, and results as them. */
@NullMarked
package org.repmodel.nd4j;

import org.jspecify.annotations.NullMarked;
