package org.rwnt.dsl.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.rwnt.dsl.internal.Document;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.SourceText;

/** Gives Xtext's own clients the diagnostics of {@code rwnt check}, in place of ANTLR's. */
public final class RwntResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    Document document = Document.of(resource);
    return document.diagnostics().stream()
        .map(found -> issue(found, document.source(), resource))
        .toList();
  }

  /** What concerns another file is shown at the top, with its place in the message. */
  private static Issue issue(Diagnostic found, SourceText source, Resource resource) {
    boolean here = found.file().equals(source.name()) && found.line() > 0;
    int start = here ? source.offset(found.line(), found.column()) : 0;
    int end = here ? start + found.length() : 0;
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setType(CheckType.FAST);
    issue.setSeverity(
        switch (found.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    issue.setCode(found.code());
    issue.setMessage(
        (here ? found.message() : found.headline()) + found.hint().map("\n"::concat).orElse(""));
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(start);
    issue.setLength(end - start);
    issue.setLineNumber(source.line(start));
    issue.setColumn(source.column(start));
    issue.setLineNumberEnd(source.line(end));
    issue.setColumnEnd(source.column(end));
    return issue;
  }
}
