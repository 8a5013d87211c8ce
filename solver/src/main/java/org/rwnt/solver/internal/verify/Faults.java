package org.rwnt.solver.internal.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** What is wrong with a result, in as many messages as a person will read. */
final class Faults {
  private static final int MOST = 20;

  private final List<String> messages = new ArrayList<>();

  /** Adds a message. Each {@code %s} takes a value: a string is quoted, a double is rounded. */
  void add(String template, Object... values) {
    if (isFull()) {
      return;
    }
    StringBuilder message = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("%s", from);
      message.append(template, from, at).append(show(value));
      from = at + 2;
    }
    message.append(template, from, template.length());
    messages.add(messages.size() == MOST ? "there are more faults than these" : message.toString());
  }

  boolean isEmpty() {
    return messages.isEmpty();
  }

  /** Whether further faults would be dropped, so that looking for them is wasted. */
  boolean isFull() {
    return messages.size() > MOST;
  }

  List<String> messages() {
    return List.copyOf(messages);
  }

  private static String show(Object value) {
    if (value instanceof String name) {
      return '"' + name + '"';
    }
    if (value instanceof Double number && (number == 0 || isModerate(Math.abs(number)))) {
      return new BigDecimal(number).round(new MathContext(13)).stripTrailingZeros().toPlainString();
    }
    return value.toString();
  }

  private static boolean isModerate(double size) {
    return size > 1e-9 && size < 1e20;
  }
}
