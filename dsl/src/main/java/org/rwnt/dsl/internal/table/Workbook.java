package org.rwnt.dsl.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.Suggestions;

/** An xlsx file, and the choice of its sheet. */
final class Workbook implements AutoCloseable {
  private final String file;
  private final ReadableWorkbook book;
  private final WorkbookScan scan;

  private Workbook(String file, ReadableWorkbook book, WorkbookScan scan) {
    this.file = file;
    this.book = book;
    this.scan = scan;
  }

  static Workbook open(String file, byte[] bytes) {
    return guarded(
        file,
        () -> {
          WorkbookScan scan = WorkbookScan.of(file, bytes);
          ReadingOptions options = new ReadingOptions(scan.hasStyles(), true);
          return new Workbook(
              file, new ReadableWorkbook(new ByteArrayInputStream(bytes), options), scan);
        });
  }

  /** The libraries answer a damaged file with exceptions of any kind. */
  static <T extends @Nullable Object> T guarded(String file, Callable<T> step) {
    try {
      return step.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw new InputException(damaged(file), e);
    }
  }

  static Diagnostic damaged(String file) {
    return Diagnostic.error(file, "bad-workbook", "this is not an xlsx workbook, or it is damaged")
        .withHint("Open it in a spreadsheet program, and save it as .xlsx or .csv.");
  }

  /** The sheet that the user names, or else the first visible one that has the columns. */
  Sheet choose(TableOptions options, Set<Column> required, Findings findings) {
    String wanted = options.sheet();
    if (wanted != null) {
      return named(wanted);
    }
    List<XlsxSheet> fitting = new ArrayList<>();
    XlsxSheet closest = null;
    int bestScore = -2;
    for (XlsxSheet sheet : sheets(true)) {
      Header header = Header.find(sheet, options.headers());
      if (header != null && header.missing(required).isEmpty()) {
        fitting.add(sheet);
      }
      int score = header == null ? -1 : header.score();
      if (score > bestScore) {
        closest = sheet;
        bestScore = score;
      }
    }
    if (closest == null) {
      throw new InputException(damaged(file));
    }
    if (fitting.size() > 1) {
      findings.add(severalSheets(fitting.stream().map(XlsxSheet::title).toList()));
    }
    return fitting.isEmpty() ? closest : fitting.get(0);
  }

  private Diagnostic severalSheets(List<String> titles) {
    String message =
        "only sheet "
            + Printable.quote(titles.get(0))
            + " is read, but there are also jobs in "
            + Lists.quoted(titles.subList(1, titles.size()), "and");
    String other = Printable.quote(titles.get(1));
    String hint =
        "Choose one: sheet "
            + other
            + " after \"jobs from\" and the file, or --sheet "
            + other
            + ".";
    return Place.ofFile(file).warning("several-sheets", message).withHint(hint);
  }

  private Sheet named(String wanted) {
    List<XlsxSheet> sheets = sheets(false);
    List<String> titles = sheets.stream().map(XlsxSheet::title).toList();
    int index = titles.indexOf(wanted);
    if (index < 0) {
      index = titles.stream().map(Column::key).toList().indexOf(Column.key(wanted));
    }
    if (index >= 0) {
      return sheets.get(index);
    }
    if (titles.isEmpty()) {
      throw new InputException(damaged(file));
    }
    String hint = "It has " + Lists.quoted(titles, "and") + ". " + Suggestions.hint(wanted, titles);
    throw new InputException(
        Diagnostic.error(file, "unknown-sheet", "there is no sheet " + Printable.quote(wanted))
            .withHint(hint.strip()));
  }

  private List<XlsxSheet> sheets(boolean visibleOnly) {
    return book.getSheets()
        .filter(sheet -> sheet.getName() != null && sheet.getId() != null)
        .filter(sheet -> !visibleOnly || sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(sheet -> new XlsxSheet(file, sheet, book.isDate1904(), scan.sheet(sheet.getId())))
        .toList();
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException e) {
      throw new InputException(damaged(file), e);
    }
  }
}
