package org.rwnt.ide.internal.services;

/** A block or a comment that covers several lines. */
public record Fold(Span span, boolean comment) {}
