/** Analyses models in the background and reports what is found as markers. */
@NullMarked
package org.rwnt.ui.internal.check;

import org.jspecify.annotations.NullMarked;
