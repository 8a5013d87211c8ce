/** The language's grammar, and its services put together. */
@NullMarked
package org.rwnt.dsl.internal;

import org.jspecify.annotations.NullMarked;
