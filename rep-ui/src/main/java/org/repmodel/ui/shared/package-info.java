/** What the command line needs to start the page, and what the page needs of it. */
@NullMarked
package org.repmodel.ui.shared;

import org.jspecify.annotations.NullMarked;
