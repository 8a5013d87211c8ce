package org.rwnt.dsl.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/** The diagnostics of one table. Of each kind, the first few are kept and the rest are counted. */
final class Findings {
  private static final int SHOWN = 20;

  private final List<Diagnostic> kept = new ArrayList<>();
  private final Map<String, Integer> lastKept = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Integer> leftOut = new HashMap<>();

  void add(Diagnostic diagnostic) {
    add(diagnostic.code(), SHOWN, () -> diagnostic);
  }

  /** For what holds of many cells and is settled for all of them at once. */
  void addOnce(String code, Supplier<Diagnostic> diagnostic) {
    add(code, 1, diagnostic);
  }

  private void add(String code, int shown, Supplier<Diagnostic> diagnostic) {
    if (counts.merge(code, 1, Integer::sum) <= shown) {
      lastKept.put(code, kept.size());
      kept.add(diagnostic.get());
    } else {
      leftOut.merge(code, 1, Integer::sum);
    }
  }

  /** The warnings and notes in the file's order; throws them all if there is an error. */
  List<Diagnostic> finish() {
    List<Diagnostic> all = new ArrayList<>(kept);
    lastKept.forEach(
        (code, index) -> {
          if (leftOut.containsKey(code)) {
            Diagnostic last = all.get(index);
            String message = last.message() + ", and " + leftOut.get(code) + " more like it";
            all.set(index, last.toBuilder().message(message).build());
          }
        });
    all.sort(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
    if (all.stream().anyMatch(Diagnostic::isError)) {
      throw new InputException(all);
    }
    return all;
  }

  /** The exception for an error after which reading cannot go on. */
  InputException abort(Diagnostic error) {
    List<Diagnostic> all = new ArrayList<>(kept);
    all.add(error);
    return new InputException(all);
  }
}
