package org.rwnt.dsl.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.parser.antlr.RwntParser;
import org.rwnt.dsl.internal.parser.antlr.internal.InternalRwntParser;

/** Xtext's generated parser, on the {@link Scanner}'s tokens. It needs no injector. */
public final class ModelParser extends RwntParser {
  private final @Nullable Salvage salvage;

  public ModelParser() {
    this(null);
  }

  private ModelParser(@Nullable Salvage salvage) {
    this.salvage = salvage;
    Map<Integer, String> tokenNames = new HashMap<>();
    for (int type = 0; type < InternalRwntParser.tokenNames.length; type++) {
      tokenNames.put(type, InternalRwntParser.tokenNames[type]);
    }
    setGrammarAccess(Grammars.access());
    setTokenDefProvider(() -> tokenNames);
    setElementFactory(new ElementFactory());
    setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  /** Parses a text in which {@link SyntaxCheck} found no error. */
  public static IParseResult parseValid(String text) {
    return new ModelParser().model(text);
  }

  /** Parses the whole statements and clauses of any text. The rest counts as white space. */
  public static IParseResult parseBroken(String text) {
    return new ModelParser(Salvage.of(text, text.length())).model(text);
  }

  private IParseResult model(String text) {
    return parse(getDefaultRuleName(), new ANTLRStringStream(text));
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    return new ScannerLexer(stream, salvage);
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }

  private static final class ElementFactory extends DefaultEcoreElementFactory {
    private final AntlrTokenToStringConverter tokens = new AntlrTokenToStringConverter();

    ElementFactory() {
      setConverterService(new ValueConverters());
    }

    @Override
    protected Object getTokenAsStringIfPossible(Object value) {
      return tokens.getTokenAsStringIfPossible(value);
    }
  }
}
