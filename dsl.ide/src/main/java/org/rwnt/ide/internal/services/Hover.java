package org.rwnt.ide.internal.services;

import java.util.List;

/**
 * An explanation of what is under the pointer. Every part is plain text that may hold the user's
 * names, so a front end must escape it.
 */
public record Hover(Span span, String title, List<String> paragraphs) {}
