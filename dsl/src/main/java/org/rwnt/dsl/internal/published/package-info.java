/** Reads the instance files of the paper's benchmark. */
@NullMarked
package org.rwnt.dsl.internal.published;

import org.jspecify.annotations.NullMarked;
