/** What is wrong with an input, and where. */
@NullMarked
package org.rwnt.io;

import org.jspecify.annotations.NullMarked;
