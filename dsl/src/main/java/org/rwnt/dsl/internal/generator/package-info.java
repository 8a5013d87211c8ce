/** Compiles a checked model to its formulation. */
@NullMarked
package org.rwnt.dsl.internal.generator;

import org.jspecify.annotations.NullMarked;
