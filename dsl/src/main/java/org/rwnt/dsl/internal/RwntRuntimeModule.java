package org.rwnt.dsl.internal;

import com.google.inject.Binder;
import com.google.inject.Provider;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.FormatterPreferenceValuesProvider;
import org.eclipse.xtext.formatting2.FormatterPreferences;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.preferences.IPreferenceValuesProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.rwnt.dsl.internal.formatting.RwntFormatter;
import org.rwnt.dsl.internal.generator.RwntGenerator;
import org.rwnt.dsl.internal.scoping.PlainNames;
import org.rwnt.dsl.internal.scoping.RwntScopeProvider;
import org.rwnt.dsl.internal.services.RwntGrammarAccess;
import org.rwnt.dsl.internal.syntax.Grammars;
import org.rwnt.dsl.internal.syntax.ModelParser;
import org.rwnt.dsl.internal.syntax.ValueConverters;
import org.rwnt.dsl.internal.validation.RwntResourceValidator;

/** Binds the services that {@link Document} calls directly, for Xtext's own clients. */
public class RwntRuntimeModule extends AbstractRwntRuntimeModule {
  /** The parser and the other services must share one copy of the grammar. */
  public void configureGrammar(Binder binder) {
    binder.bind(RwntGrammarAccess.class).toInstance(Grammars.access());
  }

  @Override
  @SuppressWarnings("NullAway") // Xtext's way to drop a binding.
  public Class<? extends IParser> bindIParser() {
    return null;
  }

  /** Through a provider, so that Guice leaves the parser's parts alone. */
  public void configureParser(Binder binder) {
    binder.bind(IParser.class).toProvider((Provider<IParser>) ModelParser::new);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return ValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return RwntScopeProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return PlainNames.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return RwntResourceValidator.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return RwntGenerator.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return RwntFormatter.class;
  }

  public void configureFormatterPreferences(Binder binder) {
    binder
        .bind(IPreferenceValuesProvider.class)
        .annotatedWith(FormatterPreferences.class)
        .to(FormatterPreferenceValuesProvider.class);
  }
}
