/** The pricing problem: the most profitable plan at given prices. */
@NullMarked
package org.rwnt.solver.internal.pricing;

import org.jspecify.annotations.NullMarked;
