/** What the facade uses of the readers. */
@NullMarked
package org.repmodel.io.shared.read;

import org.jspecify.annotations.NullMarked;
