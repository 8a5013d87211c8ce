package org.rwnt.ide.internal.services;

import java.util.List;

/** One way to mend a {@link Finding}. */
public record Fix(String title, List<Edit> edits) {}
