package org.rwnt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.log4j.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;

class ModelsTest {
  private static final String TABLE = "job,release,due,duration,failure_cost\na,0,9,2,5\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> codes(Path file) {
    return Models.check(file).stream().map(Diagnostic::code).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void theEncodingChangesNothing(String charset, boolean mark) throws IOException {
    Path file = folder.resolve("shop.rwnt");
    Files.writeString(file, (mark ? "\uFEFF" : "") + Texts.RICH, Charset.forName(charset));
    assertThat(Models.load(file).problem()).isEqualTo(Texts.problem(Texts.RICH));
  }

  @Test
  void lineEndsAndSpacesChangeNothing() {
    Problem clean = Texts.problem(Texts.RICH);
    assertThat(Texts.problem(Texts.RICH.replace("\n", "\r\n"))).isEqualTo(clean);
    assertThat(Texts.problem(Texts.RICH.replace("\n", "\r"))).isEqualTo(clean);
    assertThat(Texts.problem(Texts.RICH.replace(' ', '\u00A0'))).isEqualTo(clean);
    assertThat(Texts.problem(Texts.RICH.replace(' ', '\u202F'))).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Path file = write("SHOP I.RWNT", Texts.RICH);
    Problem clean = Models.load(file).problem();
    List<Path> wrong = DiagnosticsTest.models();
    List<List<Diagnostic>> expected = wrong.stream().map(Models::check).toList();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(Models.load(file).problem()).isEqualTo(clean);
      assertThat(wrong.stream().map(Models::check)).isEqualTo(expected);
      assertThat(Texts.parse("job a { WINDOW 0..1 }").diagnostics().get(0).hint())
          .contains("Did you mean \"window\"?");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void importedJobsTakeDefaultsKeepTheirOrderAndCanBeReferredTo() throws IOException {
    Path table = write("data/new.csv", "Order no,duration,group,weight\n007,2,resin,\nb,3,,none\n");
    Path model =
        write(
            "shop.rwnt",
            """
            job first { duration 1 }
            jobs from "data\\new.csv" { job = "Order no" }
            job last { duration 1 }
            defaults { window 0 .. 9  weight 4 }
            budget 0.5 for resin
            scenario s { "007" fails 1 }
            """);
    LoadedModel loaded = Models.load(model);
    List<Job> jobs = loaded.problem().jobs();
    assertThat(jobs).extracting(Job::name).containsExactly("first", "007", "b", "last");
    assertThat(jobs).extracting(Job::weight).containsExactly(4.0, 4.0, 1.0, 4.0);
    assertThat(loaded.problem().scenarios().get("s")).containsOnlyKeys("007");
    assertThat(loaded.files()).containsExactly(model, table);
  }

  @Test
  void theModelSettlesATableBeforeTheCallerDoes() throws IOException {
    write("t.csv", "job;release;due;duration;weight\na;01/02/2027;02/02/2027;3;1.250\n");
    Path open = write("open.rwnt", "jobs from \"t.csv\"");
    Path settled =
        write("set.rwnt", "jobs from \"t.csv\" { dates day first  durations in h  decimal comma }");
    LoadOptions other =
        LoadOptions.builder()
            .dateOrder(DateOrder.MONTH_FIRST)
            .durationUnit(DurationUnit.MINUTES)
            .decimalMark(DecimalMark.POINT)
            .build();
    assertThat(codes(open)).contains("ambiguous-date");
    assertThat(Models.load(settled, other).problem().jobs())
        .containsExactly(Job.builder("a").window(0, 2 * 1440).duration(180).weight(1250).build());
    assertThat(Models.load(open, other).problem().jobs())
        .containsExactly(Job.builder("a").window(0, 32 * 1440).duration(3).weight(1.25).build());
  }

  @Test
  void theCallersBudgetHoldsForEveryKind() throws IOException {
    List<Path> files =
        List.of(
            write("a.rwnt", "budget 1 job a { window 0..9 duration 2 failure costs 5 }"),
            write("b.rwnt", "job a { window 0..9 duration 2 failure costs 5 }"),
            write("a.csv", TABLE),
            write("a.txt", "1\n1 0 9 2 1 5 7\n"),
            Texts.RESOURCES.resolve("internal/formulation/version-1.colgen.json"));
    for (Path file : files) {
      LoadedModel loaded = Models.load(file, LoadOptions.builder().budget(2.75).build());
      assertThat(loaded.formulation().problem().budget()).isEqualTo(2.75);
      assertThat(loaded.diagnostics()).isEmpty();
    }
  }

  @Test
  void withoutABudgetATableWarnsAndAnInstanceCanOnlyBeChecked() throws IOException {
    assertThat(codes(write("a.csv", TABLE))).containsExactly("no-budget");
    Path instance = write("a.txt", "1\n1 0 9 2 1 5 7\n");
    assertThat(codes(instance)).isEmpty();
    assertThatThrownBy(() -> Models.load(instance))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("budget-required");
  }

  @Test
  void aWrongFileIsNamedForWhatItIs() throws IOException {
    assertThat(codes(folder.resolve("gone.rwnt"))).containsExactly("file-not-found");
    assertThat(codes(folder.resolve("gone"))).containsExactly("file-not-found");
    assertThat(codes(folder)).containsExactly("file-unreadable");
    assertThat(codes(write("a.ods", "x"))).containsExactly("unknown-file-type");
    assertThat(codes(write("a.rwnt", "PK\3\4\0\0 a zip archive"))).containsExactly("not-text");
    assertThat(Texts.codes("jobs from \"t.csv\"")).containsExactly("bad-import");
  }

  @Test
  void manyThreadsEachGetTheirOwnModel() {
    List<Double> budgets =
        IntStream.range(0, 64)
            .parallel()
            .mapToObj(i -> Texts.RICH.replace("budget 1.5", "budget " + i))
            .map(text -> Texts.problem(Texts.parse(text).formatted()).budget())
            .toList();
    assertThat(budgets).isEqualTo(IntStream.range(0, 64).mapToObj(i -> (double) i).toList());
  }

  @Test
  void onlyAModelStartsXtextAndNothingIsPrinted() throws Exception {
    Path classes = folder.resolve("classes.log");
    String others =
        run(
            classes,
            write("a.csv", TABLE),
            write("a.txt", "1\n1 0 9 2 1 5 7\n"),
            Texts.RESOURCES.resolve("internal/formulation/version-1.colgen.json"));
    assertThat(Files.readString(classes)).doesNotContain("org.eclipse.");
    String model = run(classes, write("a.rwnt", Texts.RICH));
    assertThat(Files.readString(classes))
        .contains("org.eclipse.xtext")
        .doesNotContain("com.google.inject.Guice");
    assertThat(others + model).isEmpty();
  }

  /** Returns the standard output of a fresh JVM, and logs the classes that it loads. */
  private String run(Path classes, Path... models) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Xlog:class+load:file=\"" + classes + "\"",
            "-cp",
            System.getProperty("java.class.path"),
            Check.class.getName());
    List.of(models).forEach(model -> java.command().add(model.toString()));
    Process process = java.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String out = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    assertThat(process.waitFor()).isZero();
    return out;
  }

  static final class Check {
    public static void main(String[] files) {
      for (String file : files) {
        Models.load(Path.of(file), LoadOptions.builder().budget(1).build());
        if (file.endsWith(".rwnt")) {
          Logger.getLogger("org.eclipse.xtext").error("a message of Xtext's");
        }
      }
    }
  }
}
