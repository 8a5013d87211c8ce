package org.rwnt.dsl.internal.table;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Place;

/**
 * A row that is not empty.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param width how many fields a line of text has, empty ones included; 0 in a workbook
 * @param places the place of each column, which does not keep the cells in memory
 */
record Row(long number, int width, List<Cell> cells, IntFunction<Place> places) {
  @Nullable Cell cell(int column) {
    for (Cell cell : cells) {
      if (cell.column() >= column) {
        return cell.column() == column ? cell : null;
      }
    }
    return null;
  }

  /** The place of the first cell. */
  Place place() {
    return places.apply(cells.get(0).column());
  }
}
