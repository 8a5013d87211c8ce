package org.rwnt.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.internal.Printable;

/** Writes maps, collections, strings, numbers and booleans as JSON that is safe on a terminal. */
public final class JsonText {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final CharacterEscapes ESCAPES = new Unprintable();

  /** A value that stays on one line in indented output. */
  record Inline(Object value) {}

  private JsonText() {}

  /** One line, without a line end. */
  public static String compact(Object value) {
    return write(value, null);
  }

  static String indented(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return write(value, spaced().withObjectIndenter(indenter).withArrayIndenter(indenter)) + "\n";
  }

  private static DefaultPrettyPrinter spaced() {
    return new DefaultPrettyPrinter(
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator(""));
  }

  private static String write(Object value, @Nullable DefaultPrettyPrinter layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json.setCharacterEscapes(ESCAPES).setPrettyPrinter(layout), value);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Inline inline) {
      if (json.getPrettyPrinter() == null) {
        write(json, inline.value());
      } else {
        var space = DefaultPrettyPrinter.FixedSpaceIndenter.instance;
        json.writeRawValue(write(inline.value(), spaced().withObjectIndenter(space)));
      }
    } else if (value instanceof OptionalDouble number) {
      json.writeRawValue(number.isPresent() ? number(number.getAsDouble()) : "null");
    } else if (value instanceof Double number) {
      json.writeNumber(number(number));
    } else {
      json.writeObject(value);
    }
  }

  private static String number(double value) {
    return value != 0 && Math.abs(value) < 1e-9 ? Double.toString(value) : Numbers.exact(value);
  }

  /** JSON itself lets through the controls above ASCII and half a surrogate pair. */
  private static final class Unprintable extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private final int[] ascii = standardAsciiEscapesForJSON();

    Unprintable() {
      ascii[0x7F] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      String one = Character.toString(c);
      return Printable.line(one).equals(one)
          ? null
          : new SerializedString(String.format(Locale.ROOT, "\\u%04X", c));
    }
  }
}
