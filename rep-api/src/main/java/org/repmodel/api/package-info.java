/** What every part of RepModel shares: plugins, errors, warnings and progress. */
@NullMarked
package org.repmodel.api;

import org.jspecify.annotations.NullMarked;
