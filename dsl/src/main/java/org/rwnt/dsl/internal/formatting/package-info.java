/** Xtext's formatter for the language. */
@NullMarked
package org.rwnt.dsl.internal.formatting;

import org.jspecify.annotations.NullMarked;
