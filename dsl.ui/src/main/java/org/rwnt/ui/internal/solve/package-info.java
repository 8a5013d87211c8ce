/** The Solve command, its background job and its preferences. */
@NullMarked
package org.rwnt.ui.internal.solve;

import org.jspecify.annotations.NullMarked;
