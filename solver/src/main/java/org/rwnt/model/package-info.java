/** The problem to solve, as immutable values. */
@NullMarked
package org.rwnt.model;

import org.jspecify.annotations.NullMarked;
