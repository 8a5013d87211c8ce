/** What the model's classes share. Not API. */
@NullMarked
package org.rwnt.model.internal;

import org.jspecify.annotations.NullMarked;
