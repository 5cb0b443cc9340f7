/** What happens between reading data and analysing them: scoring scales, describing, and looking for missing codes. */
@NullMarked
package org.repmodel.io.shared.prepare;

import org.jspecify.annotations.NullMarked;
