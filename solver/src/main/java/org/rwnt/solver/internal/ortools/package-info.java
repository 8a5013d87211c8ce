/** The default backend, on Google's OR-Tools. */
@NullMarked
package org.rwnt.solver.internal.ortools;

import org.jspecify.annotations.NullMarked;
