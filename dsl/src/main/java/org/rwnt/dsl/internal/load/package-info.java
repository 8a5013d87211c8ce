/** Chooses the reader for a file, and gathers what it found. */
@NullMarked
package org.rwnt.dsl.internal.load;

import org.jspecify.annotations.NullMarked;
