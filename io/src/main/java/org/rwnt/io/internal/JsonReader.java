package org.rwnt.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.InputException;

/**
 * Walks JSON of any size. The reader stands on a value, which the caller takes whole ({@link
 * #value}), skips, or enters ({@link #nextField}, {@link #nextElement}). Every fault is an {@link
 * InputException} with its place.
 */
public final class JsonReader implements AutoCloseable {
  /** Bounds the memory of one {@link #value()}. */
  private static final int MAX_VALUES = 1_500_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          // Users' names are field names too: they may be long, and their hashes may collide.
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(100)
                  .maxNameLength(SourceText.MAX_BYTES)
                  .build())
          .build();

  private interface Step<T extends @Nullable Object> {
    T run() throws IOException;
  }

  private final JsonSource source;
  private final JsonParser parser;
  private int values;

  private JsonReader(JsonSource source, Reader text) throws IOException {
    this.source = source;
    parser = FACTORY.createParser(new PlainSpaces(text));
  }

  /** Stands on the first value of a text. */
  public static JsonReader of(SourceText text) {
    JsonSource source = (at, length, code, message) -> text.error((int) at, length, code, message);
    try {
      return new JsonReader(source, new StringReader(text.text())).start();
    } catch (IOException impossibleInMemory) {
      throw new IllegalStateException(impossibleInMemory);
    }
  }

  /** Stands on the first value of a file, which has no size limit and is never held in memory. */
  public static JsonReader open(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) < 1 << 20) {
        return of(SourceText.read(file));
      }
      var source = new JsonSource.Streamed(file, Encoding.detect(() -> Files.newInputStream(file)));
      return new JsonReader(source, source.open()).start();
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private JsonReader start() {
    try {
      if (guarded(() -> parser.nextToken() == null)) {
        throw new InputException(source.error(0, 0, "json-syntax", "the file is empty"));
      }
      return this;
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  /** Requires an object here, and returns an empty one in its place for later errors. */
  public JsonValue beginObject() {
    JsonValue here = here(parser.isExpectedStartObjectToken() ? Map.of() : null);
    here.asMap();
    return here;
  }

  /** Requires a list here, and returns an empty one in its place for later errors. */
  public JsonValue beginList() {
    JsonValue here = here(parser.isExpectedStartArrayToken() ? List.of() : null);
    here.asList();
    return here;
  }

  /** Moves to the value of the next field and returns its name; null at the object's end. */
  public @Nullable String nextField() {
    try {
      String name = parser.nextFieldName();
      if (name != null) {
        parser.nextToken();
      }
      return name;
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next element; false at the list's end. */
  public boolean nextElement() {
    return guarded(() -> parser.nextToken() != JsonToken.END_ARRAY);
  }

  /** Takes the value here, with all that is inside it. */
  public JsonValue value() {
    values = 0;
    return guarded(this::tree);
  }

  /** Passes over the value here. */
  public void skip() {
    guarded(parser::skipChildren);
  }

  /** Requires that nothing follows. */
  public void end() {
    if (guarded(() -> parser.nextToken() != null)) {
      throw here(null).error("json-syntax", "there is more text after the end of the JSON value");
    }
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private JsonValue tree() throws IOException {
    if (++values > MAX_VALUES) {
      throw here(null).error("json-too-large", "more than the limit of " + MAX_VALUES + " values");
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, JsonValue> fields = new LinkedHashMap<>(8);
        JsonValue object = here(Collections.unmodifiableMap(fields));
        for (String name = nextField(); name != null; name = nextField()) {
          fields.put(name, tree());
        }
        return object;
      }
      case START_ARRAY -> {
        List<JsonValue> elements = new ArrayList<>();
        JsonValue list = here(Collections.unmodifiableList(elements));
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(tree());
        }
        return list;
      }
      case VALUE_STRING -> {
        return here(parser.getText());
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        try {
          return here(parser.getDecimalValue());
        } catch (NumberFormatException hugeExponent) {
          throw here(null).error("json-type", "this number is out of range");
        }
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return here(parser.getBooleanValue());
      }
      default -> {
        return here(null);
      }
    }
  }

  private JsonValue here(@Nullable Object value) {
    long start = parser.currentTokenLocation().getCharOffset();
    try {
      int length = parser.getTextLength() + (parser.hasToken(JsonToken.VALUE_STRING) ? 2 : 0);
      return new JsonValue(source, start, length, parser.currentName(), value);
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private <T> T guarded(Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** Jackson's messages name its own features, so only their gist is passed on. */
  private InputException malformed(IOException e) {
    String detail = e instanceof JsonProcessingException j ? j.getOriginalMessage() : null;
    String message;
    if (detail == null) {
      message = "cannot read this file: " + e.getMessage();
    } else if (e instanceof JsonEOFException || detail.contains("end-of-input")) {
      message = "the JSON ends too early; the file may have been cut short";
    } else if (e instanceof StreamConstraintsException) {
      message = "this JSON is nested too deeply, or has a value that is too long";
    } else {
      message = "this is not valid JSON: " + detail.split(": | \\(|\n", 2)[0];
    }
    JsonLocation at = e instanceof JsonProcessingException j ? j.getLocation() : null;
    long offset = (at == null ? parser.currentLocation() : at).getCharOffset();
    return new InputException(source.error(Math.max(0, offset), 1, "json-syntax", message), e);
  }

  /** Turns the non-breaking spaces of pasted JSON into plain ones, except inside strings. */
  private static final class PlainSpaces extends Reader {
    private final Reader in;
    private boolean inString;
    private boolean escaped;

    PlainSpaces(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      for (int i = offset; i < offset + count; i++) {
        char c = buffer[i];
        if (escaped) {
          escaped = false;
        } else if (c == '"') {
          inString = !inString;
        } else if (inString) {
          escaped = c == '\\';
        } else if (c > 0x7F && SourceText.isSpace(c)) {
          buffer[i] = ' ';
        }
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
