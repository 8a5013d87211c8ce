package org.rwnt.ide.internal.services;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.COLUMN_SETTING__COLUMN;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.COLUMN_SETTING__HEADER;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.IMPORT_STATEMENT__SHEET;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.SCENARIO_STATEMENT__NAME;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.TITLE_STATEMENT__TITLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.GrammarUtil;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.syntax.Grammars;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.ide.internal.services.Highlight.Kind;

/** Colours a name by where it stands, and any other token by how it looks. */
final class Highlights {
  private static final Set<String> KEYWORDS =
      GrammarUtil.getAllKeywords(Grammars.access().getGrammar());
  private static final Map<EStructuralFeature, Kind> OTHER_NAMES =
      Map.of(
          TITLE_STATEMENT__TITLE, Kind.STRING,
          SCENARIO_STATEMENT__NAME, Kind.STRING,
          IMPORT_STATEMENT__SHEET, Kind.STRING,
          COLUMN_SETTING__HEADER, Kind.STRING,
          COLUMN_SETTING__COLUMN, Kind.KEYWORD);

  private Highlights() {}

  static List<Highlight> of(Analysis analysis) {
    Map<Integer, Kind> names = new HashMap<>();
    for (Mention mention : new Mentions(analysis).all()) {
      names.put(mention.span().start(), mention.group() ? Kind.GROUP : Kind.JOB);
    }
    Iterable<EObject> elements = analysis.document().model()::eAllContents;
    for (EObject element : elements) {
      OTHER_NAMES.forEach(
          (feature, kind) -> {
            if (feature.getEContainingClass().isInstance(element) && element.eIsSet(feature)) {
              names.put(analysis.span(element, feature).start(), kind);
            }
          });
    }
    List<Highlight> highlights = new ArrayList<>();
    for (Token token : analysis.tokens()) {
      Kind kind = names.containsKey(token.offset()) ? names.get(token.offset()) : look(token);
      if (kind != null) {
        highlights.add(new Highlight(Span.of(token), kind));
      }
    }
    return highlights;
  }

  private static @Nullable Kind look(Token token) {
    return switch (token.kind()) {
      case WORD -> KEYWORDS.contains(token.text()) ? Kind.KEYWORD : null;
      case STRING, OPEN_STRING -> Kind.STRING;
      case NUMBER, DATE, CLOCK -> Kind.NUMBER;
      case LINE_COMMENT, BLOCK_COMMENT, OPEN_COMMENT -> Kind.COMMENT;
      case PUNCTUATION, SPACE, OTHER -> null;
    };
  }
}
