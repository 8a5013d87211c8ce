/** One class for each command. */
@NullMarked
package org.rwnt.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
