/** Writes the MILP that a solve stands for, as an LP or MPS file. */
@NullMarked
package org.rwnt.solver.internal.export;

import org.jspecify.annotations.NullMarked;
