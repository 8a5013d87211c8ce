package org.rwnt.dsl.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.When;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Pin;

/** Turns the cells of jobs into clauses, by conventions that it learns from the whole table. */
final class Interpreter {
  private final Header header;
  private final TableOptions options;
  private final Findings findings;
  private final Numbers numbers;
  private final Dates dates;
  private final Map<String, String> groups = new HashMap<>();

  /** How many of the releases and due dates are plain numbers, and how many are dates. */
  private int plainEnds;

  private int datedEnds;

  Interpreter(
      Sheet sheet,
      Header header,
      List<Map<Column, Entry>> jobs,
      TableOptions options,
      Findings findings) {
    this.header = header;
    this.options = options;
    this.findings = findings;
    List<String> numberTexts = new ArrayList<>();
    List<String> dateTexts = new ArrayList<>();
    for (Map<Column, Entry> job : jobs) {
      job.forEach((column, entry) -> survey(column, entry.cell(), numberTexts, dateTexts));
    }
    numbers = new Numbers(options.decimalMark(), sheet.delimiter(), numberTexts);
    dates = new Dates(options.dayFirst(), dateTexts);
    requireOneUnit();
  }

  private void survey(Column column, Cell cell, List<String> numberTexts, List<String> dateTexts) {
    if (column == Column.RELEASE || column == Column.DUE) {
      if (!isNumber(cell)) {
        datedEnds += Dates.resembles(cell.text()) ? 1 : 0;
        dateTexts.add(cell.text());
        return;
      }
      plainEnds++;
    } else if (!column.isCost() && !column.isLength()) {
      return;
    }
    if (cell.number() == null) {
      numberTexts.add(column.isLength() ? Durations.amount(cell.text()) : cell.text());
    }
  }

  /** Plain times have no unit, so nothing would convert hours in one column to minutes. */
  private void requireOneUnit() {
    long units =
        header.columns().stream()
            .filter(Column::isLength)
            .flatMap(column -> header.unit(column).stream())
            .distinct()
            .count();
    if (units > 1 && plainEnds > datedEnds) {
      findings.add(
          header
              .row()
              .place()
              .error("mixed-units", "the duration and the repair time are in different units")
              .withHint("Without dates, all times must be in the same unit."));
    }
  }

  /** The job, less the clauses that could not be read, which are reported. */
  JobDraft draft(Map<Column, Entry> job) {
    Entry name = Optional.ofNullable(job.get(Column.JOB)).orElseThrow();
    Clause<String> read = clause(name, Interpreter::name);
    return new JobDraft(
        read == null ? "" : read.value().orElseThrow(),
        name.place(),
        clause(job.get(Column.RELEASE), entry -> when(entry, false)),
        clause(job.get(Column.DUE), entry -> when(entry, true)),
        clause(job.get(Column.DURATION), entry -> length(entry, Column.DURATION)),
        optional(job.get(Column.WEIGHT), this::cost),
        optional(job.get(Column.FAILURE_COST), this::cost),
        optional(job.get(Column.REPAIR_TIME), entry -> length(entry, Column.REPAIR_TIME)),
        optional(job.get(Column.REPAIR_COST), this::cost),
        optional(job.get(Column.OUTSOURCE_COST), this::cost),
        optional(job.get(Column.MUST), Interpreter::pin),
        optional(job.get(Column.GROUP), this::group));
  }

  private <T> @Nullable Clause<T> optional(@Nullable Entry entry, Function<Entry, T> read) {
    boolean optsOut = entry != null && entry.cell().text().equalsIgnoreCase("none");
    return entry != null && optsOut ? Clause.optOut(entry.place()) : clause(entry, read);
  }

  private <T> @Nullable Clause<T> clause(@Nullable Entry entry, Function<Entry, T> read) {
    if (entry == null) {
      return null;
    }
    try {
      String fault = entry.cell().fault();
      if (fault != null) {
        throw new BadCell(
            "bad-formula", fault, "Open the workbook, check the cell, and save it again.");
      }
      return Clause.of(read.apply(entry), entry.place());
    } catch (BadCell bad) {
      if (bad.isAmbiguity()) {
        sayOnce(Severity.ERROR, entry, bad);
      } else {
        findings.add(entry.place().error(bad.code(), bad.problem()).withHint(bad.hint()));
      }
      return null;
    }
  }

  private void sayOnce(Severity severity, Entry entry, BadCell what) {
    findings.addOnce(
        what.code(),
        () ->
            entry.place().diagnostic(severity, what.code(), what.problem()).withHint(what.hint()));
  }

  private static String name(Entry entry) {
    String name = Spelling.name(entry.cell().text());
    if (name.isEmpty()) {
      throw new BadCell("missing-name", "this name is empty", "");
    }
    return name;
  }

  /** "Resin" beside "resin" would escape the group's budget. */
  private String group(Entry entry) {
    String group = name(entry);
    String first = groups.computeIfAbsent(Column.key(group), key -> group);
    if (!first.equals(group)) {
      findings.add(
          entry
              .place()
              .warning("similar-groups", "this is another group than " + Printable.quote(first))
              .withHint("If they are one group, spell them alike."));
    }
    return group;
  }

  private static Pin pin(Entry entry) {
    return switch (Column.key(entry.cell().text())) {
      case "accept", "mustaccept" -> Pin.ACCEPT;
      case "reject", "mustreject" -> Pin.REJECT;
      default ->
          throw new BadCell(
              "bad-must",
              "this is not a decision",
              "Write accept, reject or none, or leave the cell empty.");
    };
  }

  private BigDecimal cost(Entry entry) {
    if (!isNumber(entry.cell())) {
      throw new BadCell(
          "bad-number",
          "this is not a number",
          "Write it like 1200 or 12.5. For no such cost, write none or leave the cell empty.");
    }
    return number(entry, false);
  }

  private When when(Entry entry, boolean due) {
    if (isNumber(entry.cell())) {
      return new When.Plain(number(entry, true));
    }
    When when = dates.read(entry.cell().text());
    if (!(when instanceof When.Minute minute)) {
      return when;
    }
    LocalDateTime moment = minute.moment().truncatedTo(ChronoUnit.MINUTES);
    if (!moment.equals(minute.moment())) {
      String problem = "dates count to the minute, so this window is narrowed to whole minutes";
      sayOnce(Severity.WARNING, entry, new BadCell("seconds-in-date", problem, ""));
      return new When.Minute(due ? moment : moment.plusMinutes(1));
    }
    boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    if (due && midnight && !entry.cell().text().contains("24:00")) {
      String hint = "For the end of that day, leave the time out.";
      String problem = "this job is due at the very start of the day";
      sayOnce(Severity.NOTE, entry, new BadCell("due-at-midnight", problem, hint));
    }
    return when;
  }

  private Length length(Entry entry, Column column) {
    Cell cell = entry.cell();
    BigDecimal stored = cell.number();
    Optional<BigDecimal> withUnit =
        Durations.read(cell.text(), text -> stored == null ? number(entry, text, false) : stored);
    if (withUnit.isPresent()) {
      return Length.minutes(withUnit.get());
    }
    if (!isNumber(cell)) {
      throw new BadCell(
          "bad-duration",
          "this is not a duration",
          "Write a whole number or, in a table with dates, a time like 3 h, 45 min or 3:30.");
    }
    if (plainEnds > datedEnds) {
      return Length.plain(number(entry, true));
    }
    BigDecimal amount = number(entry, false);
    Optional<Integer> unit =
        header.unit(column).or(() -> Optional.ofNullable(options.minutesPerUnit()));
    if (unit.isPresent()) {
      return Length.minutes(Durations.minutes(amount, unit.get()));
    }
    if (datedEnds == 0) {
      return Length.plain(amount);
    }
    if (amount.signum() == 0) {
      return Length.minutes(amount);
    }
    throw new BadCell(
        "ambiguous-duration",
        "in a table with dates, this could be hours or minutes",
        Settings.DURATION_UNIT);
  }

  private static boolean isNumber(Cell cell) {
    return cell.number() != null || Numbers.isNumber(cell.text());
  }

  private BigDecimal number(Entry entry, boolean whole) {
    BigDecimal stored = entry.cell().number();
    return stored != null ? stored : number(entry, entry.cell().text(), whole);
  }

  private BigDecimal number(Entry entry, String text, boolean whole) {
    return numbers.read(text, whole, assumed -> sayOnce(Severity.WARNING, entry, assumed));
  }
}
