/** Solving in a child process, so that a native crash or a cancelled run cannot hurt the editor. */
@NullMarked
package org.rwnt.ide.internal.solve;

import org.jspecify.annotations.NullMarked;
