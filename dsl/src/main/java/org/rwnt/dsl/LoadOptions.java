package org.rwnt.dsl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rwnt.dsl.internal.table.Column;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.internal.Limits;

/**
 * What a caller says about a model. The settings for tables hold for a table given as the model,
 * and for each {@code jobs from} that does not say otherwise. Immutable.
 */
public final class LoadOptions {
  private static final LoadOptions DEFAULTS = builder().build();

  private final OptionalDouble budget;
  private final Optional<String> sheet;
  private final Map<String, String> columns;
  private final Optional<DateOrder> dateOrder;
  private final Optional<DurationUnit> durationUnit;
  private final Optional<DecimalMark> decimalMark;

  private LoadOptions(Builder builder) {
    budget = builder.budget;
    sheet = builder.sheet;
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(builder.columns));
    dateOrder = builder.dateOrder;
    durationUnit = builder.durationUnit;
    decimalMark = builder.decimalMark;
  }

  /** The options that leave everything to the file. */
  public static LoadOptions defaults() {
    return DEFAULTS;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.budget = budget;
    copy.sheet = sheet;
    copy.columns.putAll(columns);
    copy.dateOrder = dateOrder;
    copy.durationUnit = durationUnit;
    copy.decimalMark = decimalMark;
    return copy;
  }

  /** The budget that replaces the model's overall one. */
  public OptionalDouble budget() {
    return budget;
  }

  /** The sheet to read in a workbook. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** The table's own header, by standard column. */
  public Map<String, String> columns() {
    return columns;
  }

  /** How a table means {@code 01/02/2027}. */
  public Optional<DateOrder> dateOrder() {
    return dateOrder;
  }

  /** What a duration without a unit counts in a table that has dates. */
  public Optional<DurationUnit> durationUnit() {
    return durationUnit;
  }

  /** How a table means {@code 1,250}. */
  public Optional<DecimalMark> decimalMark() {
    return decimalMark;
  }

  /** Builds {@link LoadOptions}. A bad value throws {@link IllegalArgumentException} at once. */
  public static final class Builder {
    private OptionalDouble budget = OptionalDouble.empty();
    private Optional<String> sheet = Optional.empty();
    private final Map<String, String> columns = new LinkedHashMap<>();
    private Optional<DateOrder> dateOrder = Optional.empty();
    private Optional<DurationUnit> durationUnit = Optional.empty();
    private Optional<DecimalMark> decimalMark = Optional.empty();

    private Builder() {}

    /** Replaces the model's overall budget. */
    public Builder budget(double budget) {
      this.budget = OptionalDouble.of(Limits.amount("the budget", budget));
      return this;
    }

    /** Chooses the sheet of a workbook. */
    public Builder sheet(String sheet) {
      this.sheet = Optional.of(sheet);
      return this;
    }

    /** Gives the table's own header for a standard column, such as {@code due}. */
    public Builder column(String column, String header) {
      Optional<Column> known = Column.named(column);
      if (known.isEmpty()) {
        throw new IllegalArgumentException(
            "there is no column "
                + Printable.quote(column)
                + "; the columns are "
                + String.join(", ", Column.headers()));
      }
      columns.put(known.get().header(), header);
      return this;
    }

    /** Settles dates such as {@code 01/02/2027}. */
    public Builder dateOrder(DateOrder order) {
      dateOrder = Optional.of(order);
      return this;
    }

    /** Settles durations without a unit in a table that has dates. */
    public Builder durationUnit(DurationUnit unit) {
      durationUnit = Optional.of(unit);
      return this;
    }

    /** Settles numbers such as {@code 1,250}. */
    public Builder decimalMark(DecimalMark mark) {
      decimalMark = Optional.of(mark);
      return this;
    }

    /** Returns the options. */
    public LoadOptions build() {
      return new LoadOptions(this);
    }
  }
}
