/** The Gurobi backend, on the user's own installation. */
@NullMarked
package org.rwnt.solver.gurobi.internal;

import org.jspecify.annotations.NullMarked;
