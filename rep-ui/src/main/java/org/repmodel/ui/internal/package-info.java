/** The page's server, its state and its forms. */
@NullMarked
package org.repmodel.ui.internal;

import org.jspecify.annotations.NullMarked;
