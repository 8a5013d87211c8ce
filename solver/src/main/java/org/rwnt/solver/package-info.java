/** The solver's entry point, its options and its results. */
@NullMarked
package org.rwnt.solver;

import org.jspecify.annotations.NullMarked;
