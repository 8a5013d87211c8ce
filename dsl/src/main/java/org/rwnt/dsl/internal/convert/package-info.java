/** Writes a problem as a model, a table or a published instance. */
@NullMarked
package org.rwnt.dsl.internal.convert;

import org.jspecify.annotations.NullMarked;
