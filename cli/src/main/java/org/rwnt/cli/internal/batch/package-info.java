/** Case lists, result lines, and solving many cases so that a crash loses nothing. */
@NullMarked
package org.rwnt.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
