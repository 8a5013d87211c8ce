/** Finds backends, and holds what their implementations share. */
@NullMarked
package org.rwnt.solver.internal.backend;

import org.jspecify.annotations.NullMarked;
