/** Results and saved models as JSON. */
@NullMarked
package org.repmodel.io.internal.json;

import org.jspecify.annotations.NullMarked;
