/** The plug-in's life cycle, and what all its parts share. */
@NullMarked
package org.rwnt.ui.internal;

import org.jspecify.annotations.NullMarked;
