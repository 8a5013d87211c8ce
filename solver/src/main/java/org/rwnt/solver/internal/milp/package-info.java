/** The paper's MILPs: pricing by constraints (1) to (7), and compact K-adaptability. */
@NullMarked
package org.rwnt.solver.internal.milp;

import org.jspecify.annotations.NullMarked;
