/** What the page templates show, ready to print. Not part of the API. */
@NullMarked
package org.rwnt.report.internal.html;

import org.jspecify.annotations.NullMarked;
