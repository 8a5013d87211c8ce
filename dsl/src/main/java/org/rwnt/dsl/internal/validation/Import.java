package org.rwnt.dsl.internal.validation;

import java.nio.file.Path;
import java.util.List;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.rwnt.ImportStatement;

/**
 * A {@code jobs from} and its table.
 *
 * @param file it may not exist
 * @param jobs none if the table could not be read
 */
public record Import(ImportStatement statement, Path file, List<JobDraft> jobs) {}
