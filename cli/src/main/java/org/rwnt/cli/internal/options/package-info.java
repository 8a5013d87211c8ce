/** The options that commands share, and how their values are read. */
@NullMarked
package org.rwnt.cli.internal.options;

import org.jspecify.annotations.NullMarked;
