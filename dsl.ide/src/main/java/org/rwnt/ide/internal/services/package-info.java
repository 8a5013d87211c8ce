/** Editing services that know no editor and no protocol. {@link EditedModel} is the way in. */
@NullMarked
package org.rwnt.ide.internal.services;

import org.jspecify.annotations.NullMarked;
