package org.rwnt.cli.internal.batch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.rwnt.cli.internal.process.Words;
import org.rwnt.io.internal.Printable;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.ResultJson;

/** The results of one batch by size of model, and the cases that have none. */
public final class Summary {
  private static final int MOST_RANGES = 100;
  private static final int MOST_MESSAGES = 10;

  private final Map<Integer, Tally> bySize = new TreeMap<>();
  private final Tally all = new Tally();
  private final BitSet seen = new BitSet();
  private final BitSet failed = new BitSet();
  private final List<String> messages = new ArrayList<>();
  private int cases;

  Summary() {}

  void add(ResultLine line) {
    cases = line.origin().cases();
    seen.set(line.number());
    if (line.failed()) {
      failed.set(line.number());
      if (messages.size() < MOST_MESSAGES) {
        messages.add("  case " + line.number() + ": " + Printable.line(line.message()));
      }
    } else {
      bySize.computeIfAbsent(line.jobs(), jobs -> new Tally()).add(line);
      all.add(line);
    }
  }

  /** Whether no case is missing and none failed. */
  public boolean isComplete() {
    return missing().isEmpty() && failed.isEmpty();
  }

  /** A table for a person. Given the number of shards, it names those to run again. */
  public String text(int shards) {
    StringJoiner text = new StringJoiner("\n");
    String layout = "%5s %9s %9s %11s %11s %9s %12s";
    Object[] header = {
      "jobs", "cases", "proved", "median s", "longest s", "mean gap", "largest gap"
    };
    if (!bySize.isEmpty()) {
      text.add(String.format(Locale.ROOT, layout, header));
      bySize.forEach((jobs, tally) -> text.add(tally.row(layout, jobs.toString())));
      text.add(all.row(layout, "all")).add("");
    }
    if (all.unanswered > 0) {
      text.add("No answer in time, and so no gap: " + Words.count(all.unanswered, "case") + ".");
    }
    if (isComplete()) {
      text.add("Complete: " + Words.count(cases, "case") + ", none missing, none failed.");
    }
    BitSet open = missing();
    if (!open.isEmpty()) {
      text.add("Missing " + share(open) + ": " + ranges(open, ", ", MOST_RANGES));
    }
    if (!failed.isEmpty()) {
      text.add("Failed " + share(failed) + ": " + ranges(failed, ", ", MOST_RANGES));
      messages.forEach(text::add);
    }
    if (shards > 1 && !isComplete()) {
      open.or(failed);
      BitSet unfinished = new BitSet();
      open.stream().forEach(number -> unfinished.set(Shard.of(number, shards)));
      text.add("Shards to run again: " + ranges(unfinished, ",", Integer.MAX_VALUE));
    }
    return text.toString();
  }

  /** The same as one line of JSON, with every missing and failed case. */
  public String json() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", "rwnt-summary/1");
    fields.put("cases", cases);
    fields.put("proved", all.proved);
    fields.put("missing", missing().stream().boxed().toList());
    fields.put("failed", failed.stream().boxed().toList());
    fields.put(
        "sizes",
        bySize.entrySet().stream().map(size -> size.getValue().json(size.getKey())).toList());
    return ResultJson.line(fields);
  }

  private BitSet missing() {
    BitSet missing = new BitSet();
    missing.set(1, cases + 1);
    missing.andNot(seen);
    return missing;
  }

  private String share(BitSet some) {
    return String.format(Locale.ROOT, "%,d of %s", some.cardinality(), Words.count(cases, "case"));
  }

  private static String ranges(BitSet numbers, String separator, int most) {
    StringJoiner text = new StringJoiner(separator);
    int from = numbers.nextSetBit(0);
    for (int count = 0; from >= 0 && count < most; count++) {
      int to = numbers.nextClearBit(from) - 1;
      text.add(from == to ? Integer.toString(from) : from + "-" + to);
      from = numbers.nextSetBit(to + 1);
    }
    return text + (from >= 0 ? " and more (--json lists them all)" : "");
  }

  /** The cases of one size. Gaps are over the cases with an answer, the proved ones included. */
  private static final class Tally {
    private final List<Double> seconds = new ArrayList<>();
    private final DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    private int proved;
    private int unanswered;

    void add(ResultLine line) {
      seconds.add(line.seconds());
      line.gap().ifPresent(gaps);
      proved += line.proved() ? 1 : 0;
      unanswered += line.proved() || line.gap().isPresent() ? 0 : 1;
    }

    private double median() {
      seconds.sort(null);
      return seconds.get((seconds.size() - 1) / 2) / 2 + seconds.get(seconds.size() / 2) / 2;
    }

    private double longest() {
      return seconds.stream().mapToDouble(time -> time).max().orElseThrow();
    }

    String row(String layout, String size) {
      boolean answered = gaps.getCount() > 0;
      return String.format(
          Locale.ROOT,
          layout,
          size,
          seconds.size(),
          proved,
          String.format(Locale.ROOT, "%.3f", median()),
          String.format(Locale.ROOT, "%.3f", longest()),
          answered ? Numbers.percent(gaps.getAverage()) : "-",
          answered ? Numbers.percent(gaps.getMax()) : "-");
    }

    Map<String, Object> json(int jobs) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("jobs", jobs);
      fields.put("cases", seconds.size());
      fields.put("proved", proved);
      fields.put("medianSeconds", median());
      fields.put("longestSeconds", longest());
      if (gaps.getCount() > 0) {
        fields.put("meanGap", gaps.getAverage());
        fields.put("largestGap", gaps.getMax());
      }
      return fields;
    }
  }
}
