package org.rwnt.dsl.internal;

/** A change to a text: {@code replacement} takes the place of a span. */
public record Correction(int offset, int length, String replacement) {}
