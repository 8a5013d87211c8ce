/** Reads jobs from CSV, TSV and xlsx files as people save them. */
@NullMarked
package org.rwnt.dsl.internal.table;

import org.jspecify.annotations.NullMarked;
