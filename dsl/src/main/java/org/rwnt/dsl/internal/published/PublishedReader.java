package org.rwnt.dsl.internal.published;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.draft.When;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.internal.Limits;

/** Reads a published instance: the number of jobs, then a line of seven numbers for each. */
public final class PublishedReader {
  private static final List<String> FIELDS =
      List.of(
          "weight", "release", "due", "duration", "repair time", "failure cost", "outsource cost");
  private static final String LAYOUT =
      "A .txt instance has the number of jobs, then a line for each: "
          + String.join(", ", FIELDS)
          + ".";
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

  private record Word(int start, int end) {}

  private final SourceText source;
  private final String text;
  private int at;

  private PublishedReader(SourceText source) {
    this.source = source;
    text = source.text();
  }

  /** The jobs {@code j1}, {@code j2}, … or an {@link InputException}. */
  public static Drafts read(Path file) {
    return read(SourceText.read(file));
  }

  public static Drafts read(SourceText source) {
    return new PublishedReader(source).instance();
  }

  private Drafts instance() {
    List<Word> first = nextLine();
    if (first.isEmpty()) {
      throw error(new Word(0, 0), "empty-file", "the file is empty", LAYOUT);
    }
    int count = count(first);
    List<JobDraft> jobs = new ArrayList<>();
    for (List<Word> line = nextLine(); !line.isEmpty(); line = nextLine()) {
      if (jobs.size() == count) {
        String message = "the first line says " + jobs(count) + ", but there are more lines";
        throw error(whole(line), "wrong-row-count", message, "Correct the number of jobs.");
      }
      jobs.add(job("j" + (jobs.size() + 1), line));
    }
    if (jobs.size() < count) {
      String message = "this line says " + jobs(count) + ", but the file has " + jobs.size();
      String hint = "Correct the number, or check that the file was not cut short.";
      throw error(first.get(0), "wrong-row-count", message, hint);
    }
    return new Drafts(jobs, List.of());
  }

  private int count(List<Word> line) {
    String written = textOf(whole(line));
    if (!written.matches("\\d{1,18}")) {
      String message = "expected the number of jobs, but found " + Printable.quote(written);
      String hint = LAYOUT + "\nIf this is a table with a header, end its name in .csv or .tsv.";
      throw error(whole(line), "bad-job-count", message, hint);
    }
    if (Long.parseLong(written) > Limits.MAX_JOBS) {
      String message = written + " jobs are more than the limit of " + Limits.MAX_JOBS;
      throw error(whole(line), "too-many-jobs", message, "");
    }
    return Integer.parseInt(written);
  }

  private JobDraft job(String name, List<Word> line) {
    if (line.size() != FIELDS.size()) {
      String found = line.size() > FIELDS.size() ? "more" : Integer.toString(line.size());
      String message = "job " + name + " needs 7 numbers, but this line has " + found;
      throw error(whole(line), "wrong-column-count", message, LAYOUT);
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (Word word : line) {
      String written = textOf(word);
      if (!NUMBER.matcher(written).matches()) {
        String what = "the " + FIELDS.get(numbers.size()) + " of job " + name;
        String hint = written.contains(",") ? "Use a decimal point, and no separators." : "";
        throw error(
            word, "bad-number", what + " is not a number: " + Printable.quote(written), hint);
      }
      numbers.add(new BigDecimal(written));
    }
    return new JobDraft(
        name,
        place(whole(line)),
        Clause.of(new When.Plain(numbers.get(1)), place(line.get(1))),
        Clause.of(new When.Plain(numbers.get(2)), place(line.get(2))),
        Clause.of(Length.plain(numbers.get(3)), place(line.get(3))),
        Clause.of(numbers.get(0), place(line.get(0))),
        Clause.of(numbers.get(5), place(line.get(5))),
        Clause.of(Length.plain(numbers.get(4)), place(line.get(4))),
        null,
        Clause.of(numbers.get(6), place(line.get(6))),
        null,
        null);
  }

  /** The words of the next line that has any, but at most one too many; none at the end. */
  private List<Word> nextLine() {
    List<Word> words = new ArrayList<>();
    while (at < text.length() && words.size() <= FIELDS.size()) {
      char c = text.charAt(at);
      if ((c == '\n' || c == '\r') && !words.isEmpty()) {
        break;
      }
      int start = at++;
      if (!SourceText.isSpace(c)) {
        while (at < text.length() && !SourceText.isSpace(text.charAt(at))) {
          at++;
        }
        words.add(new Word(start, at));
      }
    }
    return words;
  }

  private static Word whole(List<Word> line) {
    return new Word(line.get(0).start(), line.get(line.size() - 1).end());
  }

  private static String jobs(int count) {
    return count + (count == 1 ? " job" : " jobs");
  }

  private String textOf(Word word) {
    return text.substring(word.start(), word.end());
  }

  private Place place(Word word) {
    return Place.of(source, word.start(), word.end() - word.start());
  }

  private InputException error(Word word, String code, String message, String hint) {
    return new InputException(place(word).error(code, message).withHint(hint));
  }
}
