package org.rwnt.dsl.internal.table;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Currency;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with thousands separators and currency signs. What {@code 1,234}
 * means is settled by the user, then by the table's other numbers, then by its delimiter.
 */
final class Numbers {
  private static final int LONGEST = 400;
  private static final String SIGN = "[\\p{L}\\p{Sc}]{1,4}\\.?";
  private static final Pattern AMOUNT =
      Pattern.compile(
          "([-+]?) ?("
              + SIGN
              + ")? ?(-?) ?([.,]?\\d[\\d.,' ]*?(?:[eE][-+]?\\d{1,3})?)(?:(?<=[.,])-+)? ?("
              + SIGN
              + ")?");
  private static final Pattern WITH_POINT = grammar('.', ',');
  private static final Pattern WITH_COMMA = grammar(',', '.');
  private static final Set<String> CURRENCY_WORDS =
      Set.of(
          "kr", "fr", "sfr", "zł", "kč", "ft", "lei", "rs", "tl", "euro", "euros", "руб", "円", "元");

  /** What a text means with a decimal point, and with a decimal comma; at least one is known. */
  private record Readings(@Nullable BigDecimal point, @Nullable BigDecimal comma, boolean money) {
    @Nullable BigDecimal with(char mark) {
      return mark == '.' ? point : comma;
    }
  }

  private final @Nullable Character stated;
  private final Set<Character> shown = new HashSet<>();
  private final char delimiter;

  /** Learns the decimal mark from {@code texts}, all that the table has to be read as numbers. */
  Numbers(@Nullable Character stated, Optional<Character> delimiter, Collection<String> texts) {
    this.stated = stated;
    this.delimiter = delimiter.orElse('\t');
    for (String text : texts) {
      Readings readings = readings(text);
      if (readings != null && (readings.point() == null || readings.comma() == null)) {
        shown.add(readings.point() == null ? ',' : '.');
      }
    }
  }

  /** Digits in groups of three, or of two as in India, then perhaps a fraction and an exponent. */
  private static Pattern grammar(char mark, char separator) {
    String indian = separator == ',' ? "|[1-9]\\d?(?:,\\d{2})+,\\d{3}" : "";
    String grouped = "[1-9]\\d{0,2}([" + separator + "' ])(?:\\d{3}\\1)*\\d{3}" + indian;
    return Pattern.compile("(?:" + grouped + "|\\d*)(?:[" + mark + "]\\d*)?(?:[eE][-+]?\\d+)?");
  }

  static boolean isNumber(String text) {
    return readings(text) != null;
  }

  static boolean isCurrency(String sign) {
    String word = sign.endsWith(".") ? sign.substring(0, sign.length() - 1) : sign;
    if (word.codePoints().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
      // US$ and R$ are currencies, but k€ is a thousand of one.
      return !word.matches("(?i)(k|m|mio|t)\\p{Sc}");
    }
    String code = word.toUpperCase(Locale.ROOT);
    return CURRENCY_WORDS.contains(word.toLowerCase(Locale.ROOT))
        || (code.length() == 3
            && Currency.getAvailableCurrencies().stream()
                .anyMatch(currency -> currency.getCurrencyCode().equals(code)));
  }

  /**
   * The number, or {@link BadCell}.
   *
   * @param whole whether only a whole number would make sense
   * @param assumed is told of a reading that is likely, but that nothing in the table confirms
   */
  BigDecimal read(String text, boolean whole, Consumer<BadCell> assumed) {
    Readings readings = readings(text);
    if (readings == null) {
      throw new BadCell("bad-number", "this is not a number", "Write it like 1200 or 12.5.");
    }
    BigDecimal point = readings.point();
    BigDecimal comma = readings.comma();
    if (stated != null) {
      BigDecimal value = readings.with(stated);
      if (value == null) {
        String mark = stated == '.' ? "point" : "comma";
        throw new BadCell("bad-number", "this is not a number with a decimal " + mark, "");
      }
      return value;
    }
    if (point == null || comma == null || point.compareTo(comma) == 0) {
      return Optional.ofNullable(point == null ? comma : point).orElseThrow();
    }
    if (shown.size() == 1) {
      return shown.contains('.') ? point : comma;
    }
    return byCustom(point, comma, readings.money(), whole, assumed);
  }

  /** Commas between cells go with decimal points, and semicolons with decimal commas. */
  private BigDecimal byCustom(
      BigDecimal point, BigDecimal comma, boolean money, boolean whole, Consumer<BadCell> assumed) {
    BigDecimal fraction = point.abs().compareTo(comma.abs()) < 0 ? point : comma;
    BigDecimal thousands = fraction.compareTo(point) == 0 ? comma : point;
    Optional<BigDecimal> usual =
        Optional.ofNullable(delimiter == ',' ? point : delimiter == ';' ? comma : null);
    if (shown.isEmpty()) {
      if (usual.equals(Optional.of(fraction))) {
        if (!money) {
          return fraction;
        }
      } else if (money
          || delimiter == ','
          || (whole && fraction.stripTrailingZeros().scale() > 0)) {
        String problem = "this is read as " + plain(thousands) + ", not as " + plain(fraction);
        assumed.accept(new BadCell("assumed-thousands", problem, Settings.DECIMAL_MARK));
        return thousands;
      }
    }
    String problem = "this could be " + plain(thousands) + " or " + plain(fraction);
    throw new BadCell("ambiguous-number", problem, Settings.DECIMAL_MARK);
  }

  private static @Nullable Readings readings(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    String plain = Spelling.plain(text);
    boolean bracketed = plain.startsWith("(") && plain.endsWith(")");
    Matcher amount = AMOUNT.matcher(bracketed ? plain.substring(1, plain.length() - 1) : plain);
    if (!amount.matches()) {
      return null;
    }
    String before = amount.group(2);
    String after = amount.group(5);
    if ((before != null && !isCurrency(before)) || (after != null && !isCurrency(after))) {
      return null;
    }
    boolean negative = bracketed || amount.group(1).equals("-") || amount.group(3).equals("-");
    BigDecimal point = value(amount.group(4), WITH_POINT, ",", negative);
    BigDecimal comma = value(amount.group(4), WITH_COMMA, ".", negative);
    return point == null && comma == null
        ? null
        : new Readings(point, comma, before != null || after != null);
  }

  private static @Nullable BigDecimal value(
      String digits, Pattern grammar, String separator, boolean negative) {
    if (!grammar.matcher(digits).matches()) {
      return null;
    }
    String bare = digits.replace(separator, "").replace(" ", "").replace("'", "");
    BigDecimal value = new BigDecimal(bare.replace(',', '.'));
    return negative ? value.negate() : value;
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
