/** The best answer with at most K plans. */
@NullMarked
package org.rwnt.solver.internal.limit;

import org.jspecify.annotations.NullMarked;
