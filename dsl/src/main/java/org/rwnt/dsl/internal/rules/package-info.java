/** The rules for jobs, which hold alike in a model, a table and a published instance. */
@NullMarked
package org.rwnt.dsl.internal.rules;

import org.jspecify.annotations.NullMarked;
