package org.rwnt.dsl.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.parser.antlr.internal.InternalRwntParser;

/** Hands the {@link Scanner}'s tokens to the generated parser. */
final class ScannerLexer extends org.eclipse.xtext.parser.antlr.Lexer {
  private static final Map<String, Integer> KEYWORDS = keywords();

  private final String text;
  private final @Nullable Salvage salvage;
  private int closedAt = -1;

  ScannerLexer(CharStream input, @Nullable Salvage salvage) {
    super(input);
    this.salvage = salvage;
    text = input.size() == 0 ? "" : input.substring(0, input.size() - 1);
  }

  private static Map<String, Integer> keywords() {
    Map<String, Integer> types = new HashMap<>();
    for (int type = 0; type < InternalRwntParser.tokenNames.length; type++) {
      String name = InternalRwntParser.tokenNames[type];
      if (name.startsWith("'")) {
        types.put(name.substring(1, name.length() - 1), type);
      }
    }
    return types;
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    int offset = input.index();
    if (salvage != null && salvage.closesBlockAt(offset) && closedAt != offset) {
      closedAt = offset;
      int brace = KEYWORDS.getOrDefault("}", InternalRwntParser.RULE_ANY_OTHER);
      CommonToken empty = new CommonToken(input, brace, DEFAULT_TOKEN_CHANNEL, offset, offset - 1);
      empty.setText("");
      return empty;
    }
    return super.nextToken();
  }

  @Override
  public void mTokens() {
    Token token = Scanner.at(text, input.index());
    boolean dropped = salvage != null && salvage.drops(token.offset());
    state.type = dropped ? InternalRwntParser.RULE_WS : type(token);
    input.seek(token.end());
  }

  private static int type(Token token) {
    return switch (token.kind()) {
      case WORD, PUNCTUATION -> KEYWORDS.getOrDefault(token.text(), InternalRwntParser.RULE_ID);
      case STRING -> InternalRwntParser.RULE_STRING;
      case NUMBER -> InternalRwntParser.RULE_NUMBER;
      case DATE -> InternalRwntParser.RULE_DATE;
      case CLOCK -> InternalRwntParser.RULE_CLOCK;
      case SPACE -> InternalRwntParser.RULE_WS;
      case LINE_COMMENT -> InternalRwntParser.RULE_SL_COMMENT;
      case BLOCK_COMMENT -> InternalRwntParser.RULE_ML_COMMENT;
      case OPEN_STRING, OPEN_COMMENT, OTHER -> InternalRwntParser.RULE_ANY_OTHER;
    };
  }
}
