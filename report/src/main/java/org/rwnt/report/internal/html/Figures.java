package org.rwnt.report.internal.html;

import java.util.regex.Pattern;
import org.rwnt.report.internal.Numbers;

/** Numbers as the page writes them. */
final class Figures {
  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");

  private Figures() {}

  static String cost(double value) {
    return grouped(Numbers.cost(value));
  }

  static String difference(double cost, double base) {
    return grouped(Numbers.difference(cost, base));
  }

  /** A coordinate, finer than a pixel. */
  static String coordinate(double value) {
    return Double.toString(Math.round(100 * value) / 100.0);
  }

  /** A part of a width, in percent. */
  static String share(double part, double whole) {
    return coordinate(whole > 0 ? 100 * part / whole : 0);
  }

  /**
   * The least of 1, 2, 5, 10, 20 and so on, times a power of ten, that is at least {@code size}.
   */
  static double roundStep(double size) {
    double power = Math.pow(10, Math.floor(Math.log10(size)));
    return power * (size <= power ? 1 : size <= 2 * power ? 2 : size <= 5 * power ? 5 : 10);
  }

  private static String grouped(String number) {
    int point = number.contains(".") ? number.indexOf('.') : number.length();
    return THOUSANDS.matcher(number.substring(0, point)).replaceAll(",") + number.substring(point);
  }
}
