/** The accelerator plugin. */
@NullMarked
package org.repmodel.nd4j.internal;

import org.jspecify.annotations.NullMarked;
