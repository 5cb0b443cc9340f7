/** Opens data files and chooses their readers, and holds what the built-in readers share. */
@NullMarked
package org.repmodel.io.internal.read;

import org.jspecify.annotations.NullMarked;
