package org.rwnt.dsl.internal.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is not empty. A workbook's dates and times arrive as unambiguous text.
 *
 * @param column from 0
 * @param text trimmed, as a person would see it
 * @param number the value of a workbook's number cell, which needs no decimal mark to be read
 * @param fault why a workbook's cell has no usable value
 */
record Cell(int column, String text, @Nullable BigDecimal number, @Nullable String fault) {
  static Cell ofText(int column, String text) {
    return new Cell(column, text, null, null);
  }

  /** A spreadsheet's name for a column: A, B, …, AA. */
  static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
