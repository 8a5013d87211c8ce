/** One run's streams, clock, interruption and exit status. */
@NullMarked
package org.rwnt.cli.internal.process;

import org.jspecify.annotations.NullMarked;
