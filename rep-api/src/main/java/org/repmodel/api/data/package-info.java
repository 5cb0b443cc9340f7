/** Data as named columns, and the plugins that read them from files. */
@NullMarked
package org.repmodel.api.data;

import org.jspecify.annotations.NullMarked;
