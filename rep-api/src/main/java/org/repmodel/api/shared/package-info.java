/** Helpers shared by RepModel's own modules. Nothing here is promised to users. */
@NullMarked
package org.repmodel.api.shared;

import org.jspecify.annotations.NullMarked;
