/** The benchmarks. Each figure is a ratio to a peer in the same run. */
@NullMarked
package org.repmodel.bench.internal;

import org.jspecify.annotations.NullMarked;
