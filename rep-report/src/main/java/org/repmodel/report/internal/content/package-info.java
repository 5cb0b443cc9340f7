/** What is said about each kind of result: its tables, sentences and figures. */
@NullMarked
package org.repmodel.report.internal.content;

import org.jspecify.annotations.NullMarked;
