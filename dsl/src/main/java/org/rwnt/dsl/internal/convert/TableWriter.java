package org.rwnt.dsl.internal.convert;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.rwnt.dsl.internal.table.Column;
import org.rwnt.dsl.internal.table.Spelling;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;

/** Writes the jobs as delimited text, in which no cell is a formula and no number is ambiguous. */
final class TableWriter {
  private TableWriter() {}

  static String text(Problem problem, char delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
    Values values = new Values(problem);
    StringBuilder text = new StringBuilder();
    try {
      format.printRecord(text, Column.headers().toArray());
      for (Job job : problem.jobs()) {
        List<String> cells =
            Stream.of(Column.values()).map(column -> cell(job, column, values, delimiter)).toList();
        format.printRecord(text, cells.toArray());
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    // Without the mark, Excel takes UTF-8 for the system's code page.
    return (text.chars().allMatch(c -> c < 0x80) ? "" : "\uFEFF") + text;
  }

  private static String cell(Job job, Column column, Values values, char delimiter) {
    boolean repairable = job.repairTime().isPresent();
    return switch (column) {
      case JOB -> Spelling.cell(job.name());
      case RELEASE -> values.release(job);
      case DUE -> values.due(job);
      case DURATION -> values.length(job.duration());
      case WEIGHT -> cost(job.weight(), delimiter);
      case FAILURE_COST -> job.failureCost() > 0 ? cost(job.failureCost(), delimiter) : "";
      case REPAIR_TIME -> repairable ? values.length(job.repairTime().getAsLong()) : "";
      case REPAIR_COST -> job.repairCost() > 0 ? cost(job.repairCost(), delimiter) : "";
      case OUTSOURCE_COST ->
          job.outsourceCost().isPresent() ? cost(job.outsourceCost().getAsDouble(), delimiter) : "";
      case MUST ->
          switch (job.pin()) {
            case FREE -> "";
            case ACCEPT -> "accept";
            case REJECT -> "reject";
          };
      case GROUP -> job.group().map(Spelling::cell).orElse("");
    };
  }

  /** Between tabs, 1.234 could be thousands; 1.2340 cannot. */
  private static String cost(double cost, char delimiter) {
    String text = Values.number(cost);
    return delimiter != ',' && text.matches("\\d+\\.\\d{3}") ? text + "0" : text;
  }
}
