/** Jobs as they were written, before defaults and dates are resolved. */
@NullMarked
package org.rwnt.dsl.internal.draft;

import org.jspecify.annotations.NullMarked;
