/** What the names in a model refer to. */
@NullMarked
package org.rwnt.dsl.internal.scoping;

import org.jspecify.annotations.NullMarked;
