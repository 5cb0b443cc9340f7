/** Moderated profile analysis (Davison and Davenport). */
@NullMarked
package org.repmodel.profile.internal;

import org.jspecify.annotations.NullMarked;
