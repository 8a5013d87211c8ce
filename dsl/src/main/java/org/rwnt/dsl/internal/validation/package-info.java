/** The checks of a parsed model, with one validator for each concept. */
@NullMarked
package org.rwnt.dsl.internal.validation;

import org.jspecify.annotations.NullMarked;
