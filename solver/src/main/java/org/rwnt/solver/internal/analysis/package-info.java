/**
 * Questions around an answer: why there is none, what to do on the day, and what else would cost.
 */
@NullMarked
package org.rwnt.solver.internal.analysis;

import org.jspecify.annotations.NullMarked;
