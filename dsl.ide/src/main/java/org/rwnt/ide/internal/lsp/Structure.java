package org.rwnt.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rwnt.ide.internal.services.Fold;
import org.rwnt.ide.internal.services.Highlight;
import org.rwnt.ide.internal.services.Symbol;

/** Outline, folding and semantic tokens. */
final class Structure {
  private static final List<String> TOKEN_TYPES =
      List.of("keyword", "number", "string", "comment", "variable", "type");

  private Structure() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TOKEN_TYPES, List.of());
  }

  static List<Either<SymbolInformation, DocumentSymbol>> outline(Snapshot document, boolean tree) {
    List<Either<SymbolInformation, DocumentSymbol>> entries = new ArrayList<>();
    for (Symbol symbol : document.model().outline()) {
      entries.add(
          tree
              ? Either.forRight(branch(document, symbol))
              : Either.forLeft(flat(document, symbol)));
    }
    return entries;
  }

  static List<FoldingRange> folds(Snapshot document) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Fold fold : document.model().folds()) {
      Range range = document.range(fold.span());
      // The line of a closing brace stays in sight.
      int last = range.getEnd().getLine() - (fold.comment() ? 0 : 1);
      if (last > range.getStart().getLine()) {
        FoldingRange folding = new FoldingRange(range.getStart().getLine(), last);
        folding.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
        ranges.add(folding);
      }
    }
    return ranges;
  }

  /** A comment over several lines becomes a token for each, as most editors require. */
  static SemanticTokens tokens(Snapshot document) {
    String text = document.model().text();
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : document.model().highlights()) {
      int type = TOKEN_TYPES.indexOf(tokenType(highlight.kind()));
      int start = highlight.span().start();
      while (start < highlight.span().end()) {
        int end = start;
        while (end < highlight.span().end() && "\r\n".indexOf(text.charAt(end)) < 0) {
          end++;
        }
        if (end > start) {
          Position at = document.position(start);
          int down = at.getLine() - last.getLine();
          int right = at.getCharacter() - (down == 0 ? last.getCharacter() : 0);
          data.addAll(List.of(down, right, end - start, type, 0));
          last = at;
        }
        start = end + 1;
      }
    }
    return new SemanticTokens(data);
  }

  private static String tokenType(Highlight.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "keyword";
      case NUMBER -> "number";
      case STRING -> "string";
      case COMMENT -> "comment";
      case JOB -> "variable";
      case GROUP -> "type";
    };
  }

  private static DocumentSymbol branch(Snapshot document, Symbol symbol) {
    return new DocumentSymbol(
        symbol.name(),
        kind(symbol),
        document.range(symbol.span()),
        document.range(symbol.nameSpan()),
        symbol.detail(),
        symbol.children().stream().map(child -> branch(document, child)).toList());
  }

  @SuppressWarnings("deprecation") // The only form that an editor without trees understands.
  private static SymbolInformation flat(Snapshot document, Symbol symbol) {
    return new SymbolInformation(symbol.name(), kind(symbol), document.location(symbol.span()));
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case MODEL -> SymbolKind.Module;
      case BUDGET -> SymbolKind.Constant;
      case JOB -> SymbolKind.Class;
      case DEFAULTS -> SymbolKind.Interface;
      case SCENARIO -> SymbolKind.Event;
      case CALENDAR -> SymbolKind.Struct;
      case IMPORT -> SymbolKind.File;
      case CLAUSE -> SymbolKind.Property;
    };
  }
}
