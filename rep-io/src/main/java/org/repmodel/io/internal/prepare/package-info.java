/** What happens between reading data and analysing them: scoring scales, describing, and looking for missing codes. */
@NullMarked
package org.repmodel.io.internal.prepare;

import org.jspecify.annotations.NullMarked;
