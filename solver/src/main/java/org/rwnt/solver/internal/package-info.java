/** The solver's workings. Not API. */
@NullMarked
package org.rwnt.solver.internal;

import org.jspecify.annotations.NullMarked;
