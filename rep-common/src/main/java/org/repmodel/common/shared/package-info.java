/** What several analyses share and the API itself does not need. Nothing here is promised to users. */
@NullMarked
package org.repmodel.common.shared;

import org.jspecify.annotations.NullMarked;
