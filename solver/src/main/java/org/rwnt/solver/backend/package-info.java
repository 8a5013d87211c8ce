/** What an LP and MILP library must provide to serve as a backend. */
@NullMarked
package org.rwnt.solver.backend;

import org.jspecify.annotations.NullMarked;
