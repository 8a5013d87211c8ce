package org.rwnt.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.Models;
import org.rwnt.model.Problem;

/** A row of a batch's case list, with the reference values that its other columns hold. */
record ListedCase(Path model, Map<String, String> cells) {
  static List<ListedCase> read(Path file) throws IOException {
    return rows(file).stream()
        .map(row -> new ListedCase(file.resolveSibling(row.get("model")), row.toMap()))
        .toList();
  }

  /** The rows of any CSV file with a header. */
  static List<CSVRecord> rows(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
    }
  }

  Problem load() {
    return Models.load(model, LoadOptions.builder().budget(number("budget")).build()).problem();
  }

  /** NaN if the cell is empty or missing. */
  double number(String column) {
    String cell = cells.getOrDefault(column, "");
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
