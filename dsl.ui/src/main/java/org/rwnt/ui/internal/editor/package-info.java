/** Connects the editing services to Eclipse's Generic Editor. */
@NullMarked
package org.rwnt.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
