/** A parameter table compiled to matrices, and the moments that it implies. */
@NullMarked
package org.repmodel.estimators.shared.model;

import org.jspecify.annotations.NullMarked;
