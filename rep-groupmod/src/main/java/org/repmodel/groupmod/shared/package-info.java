/** Group moderators: any table to a multi-group one, equality constraints, and tests between groups. */
@NullMarked
package org.repmodel.groupmod.shared;

import org.jspecify.annotations.NullMarked;
