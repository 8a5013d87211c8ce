package org.rwnt.dsl.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;

/** Gathers the diagnostics of one model: each once, and only so many of a kind. */
public final class Findings {
  /** An editor underlines each of these, so it is generous. */
  private static final int MOST_IN_A_MODEL = 200;

  private static final int MOST_IN_OTHER_FILES = 20;

  private record Kind(String file, String code, Severity severity) {}

  private final String model;
  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private final List<Diagnostic> closing = new ArrayList<>();
  private final Map<Kind, Integer> counts = new LinkedHashMap<>();
  private final Map<Diagnostic, String> corrections = new HashMap<>();
  private boolean failed;

  /** Takes the name of the {@code .rwnt} file, or the empty string if there is none. */
  public Findings(String model) {
    this.model = model;
  }

  public void error(Place place, String code, String message, String hint) {
    add(place.error(code, message).withHint(hint));
  }

  public void warning(Place place, String code, String message, String hint) {
    add(place.warning(code, message).withHint(hint));
  }

  public void add(Diagnostic diagnostic) {
    failed |= diagnostic.isError();
    if (!found.contains(diagnostic)) {
      Kind kind = new Kind(diagnostic.file(), diagnostic.code(), diagnostic.severity());
      if (counts.merge(kind, 1, Integer::sum) <= most(kind)) {
        found.add(diagnostic);
      }
    }
  }

  /** Adds a diagnostic that is mended by writing {@code replacement} over its span. */
  public void correctable(Diagnostic diagnostic, String replacement) {
    add(diagnostic);
    corrections.put(diagnostic, replacement);
  }

  /** Says that the check did not reach the end of a file. */
  public void stopped(String file, String message) {
    closing.add(note(file, message));
  }

  public boolean hasErrors() {
    return failed;
  }

  public Optional<String> correction(Diagnostic diagnostic) {
    return Optional.ofNullable(corrections.get(diagnostic));
  }

  /** The model's own first, then each other file's, in the order of the text. */
  public List<Diagnostic> all() {
    List<Diagnostic> all = new ArrayList<>(found);
    all.sort(
        Comparator.comparing((Diagnostic one) -> !one.file().equals(model))
            .thenComparing(Diagnostic::file)
            .thenComparingInt(Diagnostic::line)
            .thenComparingInt(Diagnostic::column));
    counts.forEach(
        (kind, count) -> {
          if (count > most(kind)) {
            String more = count - most(kind) + " more of the kind \"" + kind.code() + "\"";
            all.add(note(kind.file(), "not shown: " + more));
          }
        });
    all.addAll(closing);
    return List.copyOf(all);
  }

  /** How a message names another place: {@code line 3}, or {@code orders.csv:3}. */
  public static String where(Place other, Place from) {
    Diagnostic there = other.error("", "");
    return there.file().equals(from.error("", "").file())
        ? "line " + there.line()
        : there.file() + ":" + there.line();
  }

  private int most(Kind kind) {
    return kind.file().equals(model) ? MOST_IN_A_MODEL : MOST_IN_OTHER_FILES;
  }

  private static Diagnostic note(String file, String message) {
    return Diagnostic.builder(Severity.NOTE, Codes.NOT_SHOWN, message).file(file).build();
  }
}
