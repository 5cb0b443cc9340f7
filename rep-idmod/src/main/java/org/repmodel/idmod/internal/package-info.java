/** Individual-difference moderators: the model families, centring, and simple slopes. */
@NullMarked
package org.repmodel.idmod.internal;

import org.jspecify.annotations.NullMarked;
