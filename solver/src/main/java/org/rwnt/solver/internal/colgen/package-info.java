/** Branch-and-price for the (ColGen) formulation. */
@NullMarked
package org.rwnt.solver.internal.colgen;

import org.jspecify.annotations.NullMarked;
