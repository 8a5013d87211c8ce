package org.rwnt.dsl.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook's number format, which alone tells a date or a time from a number. */
final class CellFormat {
  /** The digits that a spreadsheet shows; any beyond are noise from binary arithmetic. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int DAY_SECONDS = 86_400;
  private static final BigDecimal AFTER_9999 = BigDecimal.valueOf(2_958_466);
  private static final Pattern TOKEN =
      Pattern.compile("(?is)\"([^\"]*+)\"|\\\\(.)|[_*].|\\[(h++|m++|s++)]|\\[[^]]*+]|general|.");

  private final boolean date;
  private final boolean time;
  private final int digits;
  private final String prefix;
  private final String suffix;

  /** Goes by the format's first section, which is for positive numbers. */
  CellFormat(String code) {
    StringBuilder symbols = new StringBuilder();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    boolean elapsed = false;
    for (Matcher token = TOKEN.matcher(code); token.find() && !token.group().equals(";"); ) {
      String literal = token.group(1) != null ? token.group(1) : token.group(2);
      if (literal != null || token.group().matches("[- /]")) {
        (symbols.isEmpty() ? before : after).append(literal != null ? literal : token.group());
      } else if (token.group(3) != null) {
        elapsed = true;
      } else if (token.group().equalsIgnoreCase("general")) {
        symbols.append('#');
      } else if (token.group().length() == 1) {
        symbols.append(token.group().toLowerCase(Locale.ROOT));
      }
    }
    String kinds = symbols.toString();
    time = elapsed || kinds.contains("h") || kinds.contains("s");
    date =
        !elapsed && (kinds.contains("y") || kinds.contains("d") || (!time && kinds.contains("m")));
    digits = kinds.matches("0{1,30}") ? kinds.length() : 0;
    prefix = digits > 0 ? before.toString() : "";
    String unit = after.toString().strip();
    suffix = Durations.minutesIn(unit).isPresent() ? " " + unit : "";
  }

  /** Stands in for the East Asian and Thai formats, which a file knows only by number. */
  static String builtIn(@Nullable Integer id) {
    int number = id == null ? 0 : id;
    if (number == 32 || number == 33 || number == 75 || number == 76 || number == 79) {
      return "h:mm";
    }
    boolean date =
        (number >= 27 && number <= 36)
            || (number >= 50 && number <= 58)
            || (number >= 71 && number <= 81);
    return date ? "yyyy-mm-dd" : "General";
  }

  Cell cell(int column, BigDecimal stored, boolean from1904) {
    if (Math.abs((long) stored.scale()) > 400 || stored.precision() > 400) {
      return new Cell(column, stored.round(SHOWN).toString(), null, "this number is out of range");
    }
    if ((date || time) && stored.signum() >= 0 && stored.compareTo(AFTER_9999) < 0) {
      long seconds =
          stored
              .multiply(BigDecimal.valueOf(DAY_SECONDS))
              .setScale(0, RoundingMode.HALF_UP)
              .longValue();
      return Cell.ofText(column, date ? moment(seconds, from1904) : elapsed(seconds));
    }
    BigDecimal number = stored.round(SHOWN);
    String text = Numbers.plain(number);
    if (digits > 0 && text.matches("\\d+")) {
      text = prefix + "0".repeat(Math.max(0, digits - text.length())) + text;
    }
    return new Cell(column, (text + suffix).strip(), number, null);
  }

  private String moment(long seconds, boolean from1904) {
    LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime moment = zero.atStartOfDay().plusSeconds(seconds);
    boolean dayAlone = !time && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    return moment.toLocalDate() + (dayAlone ? "" : " " + moment.toLocalTime());
  }

  private static String elapsed(long seconds) {
    String minutes = String.format(Locale.ROOT, "%d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : minutes + String.format(Locale.ROOT, ":%02d", seconds % 60);
  }
}
