package org.rwnt.dsl.internal.table;

import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.io.internal.Printable;

/** A cell under a known header. Whatever is said at its place names its value, row and column. */
record Entry(Cell cell, Place place) {
  static Entry of(Sheet sheet, Row row, Cell header, Cell cell) {
    Place bare = row.places().apply(cell.column());
    long number = row.number();
    return new Entry(
        cell,
        (severity, code, message) -> {
          String where =
              (cell.text().isEmpty() ? "nothing" : Printable.quote(cell.text()))
                  + " in row "
                  + number
                  + ", column "
                  + Printable.quote(header.text())
                  + " (cell "
                  + Cell.letters(cell.column())
                  + number
                  + sheet.name().map(name -> " of sheet " + Printable.quote(name)).orElse("")
                  + ")";
          return bare.diagnostic(severity, code, message + ": " + where);
        });
  }
}
