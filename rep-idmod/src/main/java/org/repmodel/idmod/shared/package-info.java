/** What the facade uses of this module: centring and simple slopes. */
@NullMarked
package org.repmodel.idmod.shared;

import org.jspecify.annotations.NullMarked;
