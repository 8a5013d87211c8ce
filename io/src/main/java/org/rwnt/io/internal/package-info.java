/** Reading and writing files. Not API. */
@NullMarked
package org.rwnt.io.internal;

import org.jspecify.annotations.NullMarked;
