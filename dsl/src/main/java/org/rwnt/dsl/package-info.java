/** Loads a model of any kind. Start at {@link org.rwnt.dsl.Models}. */
@NullMarked
package org.rwnt.dsl;

import org.jspecify.annotations.NullMarked;
