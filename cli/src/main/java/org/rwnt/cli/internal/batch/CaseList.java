package org.rwnt.cli.internal.batch;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.table.CsvRows;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.internal.Limits;

/**
 * One shard of a case list. A bad row is a case that fails, so that the rest go on. The fingerprint
 * is of the models and budgets of the whole list, so it survives saving the file in another way.
 */
public final class CaseList {
  /** The most rows in a list. */
  public static final int MOST_CASES = 10_000_000;

  private static final int MOST_BYTES = 512 << 20;
  private static final String MODEL = "model";
  private static final String BUDGET = "budget";

  private final Path file;
  private final List<Case> cases = new ArrayList<>();
  private final String fingerprint;
  private int total;

  private CaseList(Path file, Shard shard) {
    this.file = file;
    Fingerprint whole = new Fingerprint();
    CsvRows.read(
        file,
        MOST_BYTES,
        List.of(MODEL, BUDGET),
        row -> {
          Case next = next(row);
          whole.add(next.model());
          whole.add(next.fault().isEmpty() ? budgetBits(next.budget()) : "faulty");
          if (shard.has(next.number())) {
            cases.add(next);
          }
        });
    fingerprint = whole.finish();
  }

  /** Reads the whole list and keeps the shard's cases. */
  public static CaseList read(Path file, Shard shard) {
    CaseList list = new CaseList(file, shard);
    if (list.total == 0) {
      throw new InputException(
          Diagnostic.error(file.toString(), "no-cases", "there are no cases below the header"));
    }
    return list;
  }

  /** What marks the results of this list under these options. */
  public Origin origin(String options) {
    return new Origin(fingerprint, total, options);
  }

  /** Whether some case of the shard has a budget of its own. */
  public boolean hasBudgets() {
    return cases.stream().anyMatch(one -> one.budget().isPresent());
  }

  /** The shard's cases, in order. */
  List<Case> cases() {
    return Collections.unmodifiableList(cases);
  }

  /** The case of that number, if it is in the shard. */
  @Nullable Case find(int number) {
    Case wanted = new Case(number, "", OptionalDouble.empty(), "");
    int at = Collections.binarySearch(cases, wanted, Comparator.comparingInt(Case::number));
    return at < 0 ? null : cases.get(at);
  }

  /** The model's file, also if the list has Windows' backslashes or macOS's split accents. */
  Path modelOf(Case of) {
    String slashed = of.model().replace('\\', '/');
    List<Path> spellings =
        Stream.of(
                of.model(),
                Normalizer.normalize(slashed, Normalizer.Form.NFC),
                Normalizer.normalize(slashed, Normalizer.Form.NFD))
            .distinct()
            .map(file::resolveSibling)
            .toList();
    Path written = spellings.get(0);
    return spellings.size() == 1
        ? written
        : spellings.stream().filter(Files::exists).findFirst().orElse(written);
  }

  boolean hasModelFile(Case of) {
    try {
      return Files.exists(modelOf(of));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private Case next(CsvRows.Row row) {
    if (++total > MOST_CASES) {
      String message = "the list has more than the limit of 10,000,000 cases";
      throw new InputException(row.place(MODEL).error("too-many-cases", message));
    }
    String model = "";
    try {
      model = row.text(MODEL);
      if (model.isEmpty()) {
        throw new InputException(row.place(MODEL).error("no-model", "this row names no model"));
      }
      return new Case(total, model, budget(row), "");
    } catch (InputException e) {
      return new Case(total, model, OptionalDouble.empty(), String.valueOf(e.getMessage()));
    }
  }

  private static OptionalDouble budget(CsvRows.Row row) {
    Optional<Double> budget = row.number(BUDGET).map(BigDecimal::doubleValue);
    if (budget.isPresent() && !(budget.get() >= 0 && budget.get() <= Limits.MAX_COST)) {
      String message =
          "the budget " + Printable.quote(row.text(BUDGET)) + " is not from 0 to 10^12";
      throw new InputException(row.place(BUDGET).error("bad-budget", message));
    }
    return budget.map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  /** Unlike its decimal digits, a double's bits are the same in every version of Java. */
  private static String budgetBits(OptionalDouble budget) {
    return budget.isEmpty() ? "" : Long.toHexString(Double.doubleToLongBits(budget.getAsDouble()));
  }
}
