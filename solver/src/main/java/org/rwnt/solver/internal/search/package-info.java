/** What every method of search shares: its input, its limits and its outcome. */
@NullMarked
package org.rwnt.solver.internal.search;

import org.jspecify.annotations.NullMarked;
