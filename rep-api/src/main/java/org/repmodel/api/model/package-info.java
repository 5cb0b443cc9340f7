/** Study designs, model families, and the parameter table that models and estimators share. */
@NullMarked
package org.repmodel.api.model;

import org.jspecify.annotations.NullMarked;
