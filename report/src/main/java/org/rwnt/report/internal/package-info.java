/** The writers and the reader behind the reports. Not part of the API. */
@NullMarked
package org.rwnt.report.internal;

import org.jspecify.annotations.NullMarked;
