/** Reads SAS data sets, as the public description of the SAS7BDAT format documents them. The Parso library is no help: it loses columns of the files that R's haven writes. */
@NullMarked
package org.repmodel.io.internal.read.sas;

import org.jspecify.annotations.NullMarked;
