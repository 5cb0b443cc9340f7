/** Results and saved models as JSON. */
@NullMarked
package org.repmodel.io.shared.json;

import org.jspecify.annotations.NullMarked;
