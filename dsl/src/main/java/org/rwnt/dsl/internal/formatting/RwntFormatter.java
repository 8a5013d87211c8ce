package org.rwnt.dsl.internal.formatting;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.formatting2.AbstractJavaFormatter;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatter;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatting;
import org.eclipse.xtext.formatting2.ITextReplacer;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.internal.NodeModelBasedRegionAccessBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.preferences.MapBasedPreferenceValues;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ExceptionAcceptor;
import org.rwnt.dsl.internal.rwnt.Model;
import org.rwnt.dsl.internal.rwnt.Statement;

/**
 * Lays a model out: a statement to a line, and an entry of a block to a line, unless the whole
 * block was written on one. Only white space changes.
 */
public final class RwntFormatter extends AbstractJavaFormatter {
  /** The changes to a parsed text without errors, in order. Its first line end is used for all. */
  public static List<ITextReplacement> replacements(IParseResult parsed, String text) {
    XtextResource resource =
        new XtextResource() {
          @Override
          public IParseResult getParseResult() {
            return parsed;
          }
        };
    resource.getContents().add(parsed.getRootASTElement());
    ITextRegionAccess regions =
        new NodeModelBasedRegionAccessBuilder().withResource(resource).create();
    FormatterRequest request = new FormatterRequest();
    request.setTextRegionAccess(regions);
    request.setAllowIdentityEdits(false);
    request.setExceptionHandler(ExceptionAcceptor.THROWING);
    request.setPreferences(
        new MapBasedPreferenceValues(
            Map.of(
                FormatterPreferenceKeys.indentation.getId(),
                "  ",
                FormatterPreferenceKeys.lineSeparator.getId(),
                lineEnd(text))));
    return new RwntFormatter().format(request);
  }

  private static String lineEnd(String text) {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.indexOf('\r') < 0 ? "\n" : "\r";
    }
    return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
  }

  /** Called by Xtext's dispatcher. Each gap is set once and in order, which takes linear time. */
  void format(Model model, IFormattableDocument document) {
    IHiddenRegion gap = previousHiddenRegion(model);
    for (Statement statement : model.getStatements()) {
      document.set(gap, RwntFormatter::ownLine);
      layOut(statement, document);
      gap = nextHiddenRegion(statement);
    }
    document.set(gap, this::newLine);
  }

  private void layOut(Statement statement, IFormattableDocument document) {
    ISemanticRegion open = regionFor(statement).keyword("{");
    ISemanticRegion close = regionFor(statement).keyword("}");
    boolean tall = open != null && hasLineBreak(open.merge(close).getText());
    ISemanticRegion previous = null;
    for (ISemanticRegion token : allSemanticRegions(statement)) {
      if (previous != null) {
        boolean first = previous.equals(open);
        boolean last = token.equals(close);
        if (first || last) {
          document.prepend(token, gap -> edge(gap, tall, first && last));
        } else if (open != null && token.getOffset() > open.getOffset() && startsEntry(token)) {
          document.prepend(token, tall ? RwntFormatter::ownLine : gap -> gap.setSpace("  "));
        } else {
          document.prepend(token, token.getText().equals(",") ? this::noSpace : this::oneSpace);
        }
      }
      previous = token;
    }
  }

  /** The gap just inside a brace, or inside both if the block is empty. */
  private static void edge(IHiddenRegionFormatter gap, boolean tall, boolean empty) {
    if (tall) {
      gap.newLine();
    } else {
      gap.setSpace(empty ? "" : " ");
    }
  }

  private boolean startsEntry(ISemanticRegion token) {
    EObject entry = token.getSemanticElement();
    while (!(entry.eContainer() instanceof Statement)) {
      entry = entry.eContainer();
    }
    return previousHiddenRegion(entry).equals(token.getPreviousHiddenRegion());
  }

  /** A blank line is kept, and several become one. */
  private static void ownLine(IHiddenRegionFormatter gap) {
    gap.setNewLines(1, 1, 2);
  }

  private static boolean hasLineBreak(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }

  @Override
  public ITextReplacer createHiddenRegionReplacer(
      IHiddenRegion region, IHiddenRegionFormatting formatting) {
    return new GapReplacer(region, formatting);
  }
}
