package org.rwnt.dsl.internal.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table. A null leaves it to the file to settle.
 *
 * @param headers the user's own header for a column
 * @param dayFirst whether {@code 01/02/2027} is in February
 * @param minutesPerUnit 60 or 1: what a bare number means as a duration in a dated table
 * @param decimalMark a comma or a point
 */
public record TableOptions(
    @Nullable String sheet,
    Map<Column, String> headers,
    @Nullable Boolean dayFirst,
    @Nullable Integer minutesPerUnit,
    @Nullable Character decimalMark) {
  public static final TableOptions NONE = new TableOptions(null, Map.of(), null, null, null);

  public TableOptions {
    headers = Map.copyOf(headers);
  }
}
