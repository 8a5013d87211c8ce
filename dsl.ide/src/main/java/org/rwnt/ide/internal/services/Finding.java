package org.rwnt.ide.internal.services;

import org.rwnt.io.Diagnostic;

/**
 * A diagnostic of {@code rwnt check}, placed in the edited text.
 *
 * @param span where to underline; for a fault in an imported table, the import
 * @param message the whole plain text to show: the table's place if any, the message and the hint
 * @param diagnostic the original, with the severity and the code
 * @param imported whether the original lies in an imported table
 */
public record Finding(Span span, String message, Diagnostic diagnostic, boolean imported) {}
