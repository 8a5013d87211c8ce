package org.rwnt.cli.internal.options;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.Suggestions;
import org.rwnt.model.internal.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. Java's own parsers would also take "NaN", "1f" and "0x1p3". */
public final class Values {
  private static final Pattern DECIMAL =
      Pattern.compile("(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  private Values() {}

  /** A decimal from 0 to {@code most}. */
  public static BigDecimal decimal(String text, double most) {
    if (DECIMAL.matcher(text).matches() && new BigDecimal(text).doubleValue() <= most) {
      return new BigDecimal(text);
    }
    String pointed = text.replace(',', '.');
    if (!pointed.equals(text) && DECIMAL.matcher(pointed).matches()) {
      throw refuse(text, "has a comma. Write decimals with a point, as in 1.5");
    }
    throw refuse(
        text, "is not a number from 0 to " + (most == Limits.MAX_COST ? "10^12" : (long) most));
  }

  /** A whole number from {@code least} to {@code most}. */
  public static int whole(String text, int least, int most) {
    if (text.matches("\\d{1,10}")) {
      long number = Long.parseLong(text);
      if (number >= least && number <= most) {
        return (int) number;
      }
    }
    String range = most == Integer.MAX_VALUE ? " up" : " to " + most;
    throw refuse(text, "is not a whole number from " + least + range);
  }

  /** The meaning of one of a few words. */
  public static <T> T choice(String text, Map<String, T> meanings) {
    T meaning = meanings.get(text);
    if (meaning == null) {
      TreeSet<String> words = new TreeSet<>(meanings.keySet());
      String hint = Suggestions.hint(text, words);
      throw refuse(text, ("is not one of " + String.join(", ", words) + ". " + hint).strip());
    }
    return meaning;
  }

  public static TypeConversionException refuse(String text, String why) {
    return new TypeConversionException(Printable.quote(text) + " " + why);
  }

  /** A budget, a cost or a number of seconds. */
  public static final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text, Limits.MAX_COST).doubleValue();
    }
  }

  /** A number from 0 to 1. */
  public static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return decimal(text, 1).doubleValue();
    }
  }

  /** A whole number from 1. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return whole(text, 1, Integer.MAX_VALUE);
    }
  }
}
