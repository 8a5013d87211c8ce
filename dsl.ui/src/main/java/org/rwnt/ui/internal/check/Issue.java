package org.rwnt.ui.internal.check;

import java.util.Comparator;
import java.util.List;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Finding;
import org.rwnt.ide.internal.services.Fix;
import org.rwnt.io.Diagnostic.Severity;

/** A finding with its fixes worked out ahead, because Eclipse asks for them on the UI thread. */
public record Issue(Finding finding, List<Fix> fixes, String text) {
  /** More markers than this in one file slow the editor and help nobody. */
  private static final int MOST = 500;

  /** The model's issues, errors first. */
  static List<Issue> all(EditedModel model) {
    return model.findings().stream()
        .sorted(Comparator.comparing(finding -> finding.diagnostic().severity()))
        .limit(MOST)
        .map(finding -> new Issue(finding, model.fixes(finding), model.text()))
        .toList();
  }

  Severity severity() {
    return finding.diagnostic().severity();
  }

  /** The message and its hint on one line, as the Problems view needs. */
  String message() {
    String line = finding.message().replaceAll("(?<![.?:])\\R", ". ").replaceAll("\\R", " ");
    return line.length() > 2000 ? line.substring(0, 2000) + "…" : line;
  }
}
