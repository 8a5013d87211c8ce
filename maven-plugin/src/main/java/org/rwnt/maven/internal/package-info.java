/** The Maven goals. Their parameters are promised; these classes are not. */
@NullMarked
package org.rwnt.maven.internal;

import org.jspecify.annotations.NullMarked;
