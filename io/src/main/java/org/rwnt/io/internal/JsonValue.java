package org.rwnt.io.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.InputException;

/**
 * A JSON value that knows its place. Asking for what it is not throws an {@link InputException}
 * that points at it.
 */
public final class JsonValue {
  private final JsonSource source;
  private final long offset;
  private final int length;
  private final @Nullable String field;
  private final @Nullable Object value;

  /** The value is a String, BigDecimal, Boolean, List, Map or null. */
  JsonValue(
      JsonSource source, long offset, int length, @Nullable String field, @Nullable Object value) {
    this.source = source;
    this.offset = offset;
    this.length = length;
    this.field = field;
    this.value = value;
  }

  /** Reads a file that holds one JSON value. */
  public static JsonValue read(Path file) {
    return parse(SourceText.read(file));
  }

  /** Parses a text that holds one JSON value. */
  public static JsonValue parse(SourceText text) {
    try (JsonReader reader = JsonReader.of(text)) {
      JsonValue root = reader.value();
      reader.end();
      return root;
    }
  }

  /** A field that must be there. */
  public JsonValue get(String field) {
    JsonValue found = asMap().get(field);
    if (found == null) {
      throw error("json-missing-field", "the field \"" + field + "\" is missing");
    }
    return found;
  }

  /** A field that may be left out or null. */
  public Optional<JsonValue> find(String field) {
    return Optional.ofNullable(asMap().get(field)).filter(found -> !found.isNull());
  }

  public boolean isNull() {
    return value == null;
  }

  public String asString() {
    return as(String.class, "a string");
  }

  public boolean asBoolean() {
    return as(Boolean.class, "true or false");
  }

  /** The nearest double, which is finite. */
  public double asDouble() {
    double number = Double.parseDouble(as(BigDecimal.class, "a number").toString());
    if (!Double.isFinite(number)) {
      throw error("json-type", label() + " is too large");
    }
    return number;
  }

  /** A whole number, also if written {@code 12.0} or {@code 1e3}. */
  public long asLong() {
    try {
      return as(BigDecimal.class, "a whole number").longValueExact();
    } catch (ArithmeticException notWhole) {
      throw error("json-type", label() + " must be a whole number of at most 18 digits");
    }
  }

  @SuppressWarnings("unchecked") // JsonReader makes no other list
  public List<JsonValue> asList() {
    return as(List.class, "a list");
  }

  /** The fields, in the order written. */
  @SuppressWarnings("unchecked") // JsonReader makes no other map
  public Map<String, JsonValue> asMap() {
    return as(Map.class, "an object");
  }

  /** Requires this to be the string {@code family/version}, and says so if it is a newer one. */
  public void requireFormat(String family, int version) {
    String found = asString();
    String known = family + "/" + version;
    if (found.equals(known)) {
      return;
    }
    String suffix = found.startsWith(family + "/") ? found.substring(family.length() + 1) : "";
    if (suffix.matches("\\d{1,9}") && Integer.parseInt(suffix) > version) {
      throw error(
          "newer-format",
          "this file is in the newer format " + found + ", but this rwnt reads " + known,
          "Update rwnt, or write the file again with this version.");
    }
    throw error("wrong-format", "the format is " + Printable.quote(found) + ", not " + known);
  }

  /** An error that points at this value, for the caller to throw. */
  public InputException error(String code, String message) {
    return error(code, message, "");
  }

  public InputException error(String code, String message, String hint) {
    return new InputException(source.error(offset, length, code, message).withHint(hint));
  }

  private String label() {
    return field == null ? "this value" : Printable.quote(field);
  }

  private <T> T as(Class<T> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw error("json-type", label() + " must be " + expected);
    }
    return type.cast(value);
  }
}
