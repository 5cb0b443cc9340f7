/** Contract tests for plugins, and AssertJ assertions for results. */
@NullMarked
package org.repmodel.testkit;

import org.jspecify.annotations.NullMarked;
