/** Writes and reads the occurrence formulation as JSON. */
@NullMarked
package org.rwnt.dsl.internal.formulation;

import org.jspecify.annotations.NullMarked;
