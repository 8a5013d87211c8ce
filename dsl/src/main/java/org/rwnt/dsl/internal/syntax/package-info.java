/** From text to the EMF model: tokens, syntax errors and Xtext's parser. */
@NullMarked
package org.rwnt.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
