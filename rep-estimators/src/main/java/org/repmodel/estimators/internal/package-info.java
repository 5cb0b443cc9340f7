/** The engine's entry points: the estimator plugins and the service that they share. */
@NullMarked
package org.repmodel.estimators.internal;

import org.jspecify.annotations.NullMarked;
