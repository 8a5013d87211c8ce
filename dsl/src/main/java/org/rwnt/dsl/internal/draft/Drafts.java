package org.rwnt.dsl.internal.draft;

import java.util.List;
import org.rwnt.io.Diagnostic;

/**
 * The jobs of one file, and the warnings and notes on how it was understood.
 *
 * @param diagnostics never an error: a reader throws those
 */
public record Drafts(List<JobDraft> jobs, List<Diagnostic> diagnostics) {
  public Drafts {
    jobs = List.copyOf(jobs);
    diagnostics = List.copyOf(diagnostics);
  }
}
