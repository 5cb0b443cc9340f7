/** Moderated profile analysis (Davison and Davenport). */
@NullMarked
package org.repmodel.profile.shared;

import org.jspecify.annotations.NullMarked;
