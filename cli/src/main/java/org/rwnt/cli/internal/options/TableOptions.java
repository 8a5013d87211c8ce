package org.rwnt.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.DateOrder;
import org.rwnt.dsl.DecimalMark;
import org.rwnt.dsl.DurationUnit;
import org.rwnt.dsl.LoadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The ways to settle what a table leaves open. */
public final class TableOptions {
  public static final String HEADING = "%nWhen a table needs settling:%n";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of jobs.")
  private @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "COLUMN=HEADER",
      description = "Your own header for a column, as in due=Promised. Repeatable.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "day-first or month-first: how to read 01/02/2027.")
  private @Nullable String dates;

  @Option(
      names = "--durations",
      paramLabel = "UNIT",
      description = "h or min: what a bare duration means in a table with dates.")
  private @Nullable String durations;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma: how to read 1,250.")
  private @Nullable String decimal;

  /** These options, and a budget that replaces the model's. */
  public LoadOptions with(OptionalDouble budget) {
    LoadOptions.Builder options = LoadOptions.builder();
    budget.ifPresent(options::budget);
    if (sheet != null) {
      options.sheet(sheet);
    }
    for (String column : columns) {
      String[] sides = column.split("=", 2);
      if (sides.length < 2) {
        throw new IllegalArgumentException("--column needs COLUMN=HEADER, as in due=Promised");
      }
      options.column(sides[0].strip(), sides[1]);
    }
    var orders = Map.of("day-first", DateOrder.DAY_FIRST, "month-first", DateOrder.MONTH_FIRST);
    choose("--dates", dates, orders, options::dateOrder);
    var units = Map.of("h", DurationUnit.HOURS, "min", DurationUnit.MINUTES);
    choose("--durations", durations, units, options::durationUnit);
    var marks = Map.of("point", DecimalMark.POINT, "comma", DecimalMark.COMMA);
    choose("--decimal", decimal, marks, options::decimalMark);
    return options.build();
  }

  /** The options that were given, in a fixed order. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    columns.stream().sorted().forEach(column -> words.add("--column " + column));
    words.add(sheet == null ? "" : "--sheet " + sheet);
    words.add(dates == null ? "" : "--dates " + dates);
    words.add(durations == null ? "" : "--durations " + durations);
    words.add(decimal == null ? "" : "--decimal " + decimal);
    words.removeIf(String::isEmpty);
    return words;
  }

  private static <T> void choose(
      String option, @Nullable String word, Map<String, T> meanings, Consumer<T> setter) {
    try {
      if (word != null) {
        setter.accept(Values.choice(word, meanings));
      }
    } catch (TypeConversionException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }
}
