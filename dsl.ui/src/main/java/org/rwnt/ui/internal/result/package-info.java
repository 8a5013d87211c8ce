/** The Result view. */
@NullMarked
package org.rwnt.ui.internal.result;

import org.jspecify.annotations.NullMarked;
