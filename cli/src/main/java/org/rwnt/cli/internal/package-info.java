/** The entry point of the rwnt command. */
@NullMarked
package org.rwnt.cli.internal;

import org.jspecify.annotations.NullMarked;
