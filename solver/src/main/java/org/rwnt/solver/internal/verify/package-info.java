/** Checks a result against its problem. It shares no code with the search. */
@NullMarked
package org.rwnt.solver.internal.verify;

import org.jspecify.annotations.NullMarked;
