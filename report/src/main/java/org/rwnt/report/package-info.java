/** A result as text, JSON, CSV and HTML. */
@NullMarked
package org.rwnt.report;

import org.jspecify.annotations.NullMarked;
