/** The command line: flags in, text out. Its Java classes are not an API. */
@NullMarked
package org.repmodel.cli.internal;

import org.jspecify.annotations.NullMarked;
