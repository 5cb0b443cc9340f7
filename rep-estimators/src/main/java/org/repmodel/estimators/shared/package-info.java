/** What the facade uses of this module: the engine. */
@NullMarked
package org.repmodel.estimators.shared;

import org.jspecify.annotations.NullMarked;
