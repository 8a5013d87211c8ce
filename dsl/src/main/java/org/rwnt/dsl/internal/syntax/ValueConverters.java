package org.rwnt.dsl.internal.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Takes the quotation marks off names and strings. Numbers and dates stay text. */
public final class ValueConverters implements IValueConverterService {
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    if (text == null) {
      return null;
    }
    if (rule.endsWith("Name")) {
      return Names.read(text);
    }
    return rule.endsWith("STRING") ? Names.unquote(text) : text;
  }

  @Override
  public String toString(Object value, String rule) {
    if (rule.endsWith("Name")) {
      return Names.write(value.toString());
    }
    return rule.endsWith("STRING") ? Names.quote(value.toString()) : value.toString();
  }
}
