package org.rwnt.dsl.internal.load;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.rwnt.dsl.DateOrder;
import org.rwnt.dsl.DecimalMark;
import org.rwnt.dsl.DurationUnit;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.table.Column;
import org.rwnt.dsl.internal.table.TableOptions;
import org.rwnt.dsl.internal.table.TableReader;

/** Reads a table with the caller's options. */
public final class Tables {
  private Tables() {}

  /** The table may lack the columns for which there are defaults. */
  public static Drafts read(Path file, LoadOptions options, Set<Column> defaulted) {
    Map<Column, String> headers = new EnumMap<>(Column.class);
    options
        .columns()
        .forEach((column, header) -> headers.put(Column.named(column).orElseThrow(), header));
    return TableReader.read(
        file,
        new TableOptions(
            options.sheet().orElse(null),
            headers,
            options.dateOrder().map(order -> order == DateOrder.DAY_FIRST).orElse(null),
            options.durationUnit().map(unit -> unit == DurationUnit.HOURS ? 60 : 1).orElse(null),
            options.decimalMark().map(mark -> mark == DecimalMark.COMMA ? ',' : '.').orElse(null)),
        defaulted);
  }
}
