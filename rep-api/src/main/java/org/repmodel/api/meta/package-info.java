/** Three-level meta-analysis and two-stage meta-analytic SEM: what is asked, and what is found. */
@NullMarked
package org.repmodel.api.meta;

import org.jspecify.annotations.NullMarked;
