package org.rwnt.dsl.internal.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rows of cells, from delimited text or from a workbook. */
interface Sheet {
  /** As many as a spreadsheet has. */
  int MAX_COLUMNS = 16_384;

  /** One pass over the rows that are not empty. */
  interface Rows {
    /** Null at the end. */
    @Nullable Row next();
  }

  /** The file's name in messages. */
  String file();

  /** The sheet's name in a workbook. */
  Optional<String> name();

  /** What separates the fields of a text. */
  Optional<Character> delimiter();

  /** Starts at the top. */
  Rows rows();
}
