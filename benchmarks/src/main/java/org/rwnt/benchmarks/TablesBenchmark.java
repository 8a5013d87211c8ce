package org.rwnt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rwnt.dsl.Models;
import org.rwnt.dsl.internal.formulation.FormulationWriter;
import org.rwnt.io.InputException;
import org.rwnt.model.Formulation;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;

/**
 * Times the loading of large inputs and the refusal of oversized ones, each in a new JVM with 256
 * MB of heap, against a table of one row. Fails if an outcome is wrong, never on a time.
 */
public final class TablesBenchmark {
  private static final String HEADER = "job,release,due,duration,weight,failure_cost,remark";
  private static final String SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private interface Maker {
    void make(Path file) throws IOException;
  }

  private record Case(String title, String file, Maker maker, String outcome) {}

  private static final List<Case> CASES =
      List.of(
          new Case("CSV, 1 row", "t.csv", f -> csv(f, 1, 0), "1 jobs"),
          new Case("CSV, 2,000 rows", "t.csv", f -> csv(f, 2_000, 20), "2000 jobs"),
          new Case("xlsx, 2,000 rows", "t.xlsx", f -> xlsx(f, 2_000), "2000 jobs"),
          new Case("CSV, 10,000 long rows", "t.csv", f -> csv(f, 10_000, 1_550), "10000 jobs"),
          new Case("CSV, 200,000 rows", "t.csv", f -> csv(f, 200_000, 0), "limit of 10000 jobs"),
          new Case("CSV, over 16 MB", "t.csv", f -> csv(f, 2_000, 9_000), "limit of 16 MB"),
          new Case("xlsx, 100,000 rows", "t.xlsx", f -> xlsx(f, 100_000), "limit of 10000 jobs"),
          new Case("xlsx, 400,000 rows", "t.xlsx", f -> xlsx(f, 400_000), "limit of 64 MB"),
          new Case("2,001,000 occurrences", "t.colgen.json", f -> nested(f, 2_000), "2000 jobs"));

  private TablesBenchmark() {}

  /** With a file as its argument, loads that and prints the outcome. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 1) {
      System.out.println(outcome(Path.of(arguments[0])));
      return;
    }
    System.out.println("| Input | MB | Outcome | Seconds | Against one row |");
    System.out.println("| --- | --- | --- | --- | --- |");
    Path folder = Files.createTempDirectory("rwnt-tables");
    double oneRow = 0;
    for (Case test : CASES) {
      Path file = folder.resolve(test.file());
      try {
        test.maker().make(file);
        double seconds = secondsToLoad(file, test.outcome());
        oneRow = oneRow == 0 ? seconds : oneRow;
        System.out.printf(
            Locale.ROOT,
            "| %s | %.1f | %s | %.2f | %.1f |%n",
            test.title(),
            Files.size(file) / (double) (1 << 20),
            test.outcome(),
            seconds,
            seconds / oneRow);
      } finally {
        Files.deleteIfExists(file);
      }
    }
    Files.delete(folder);
  }

  private static String outcome(Path file) {
    try {
      return Models.load(file).problem().jobs().size() + " jobs";
    } catch (InputException refused) {
      return String.valueOf(refused.getMessage());
    }
  }

  private static double secondsToLoad(Path file, String expected)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    String self = TablesBenchmark.class.getName();
    long start = System.nanoTime();
    Process child =
        new ProcessBuilder(java, "-Xmx256m", "-cp", classPath, self, file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(child.getInputStream().readAllBytes(), UTF_8);
    boolean right =
        expected.startsWith("limit") ? printed.contains(expected) : printed.startsWith(expected);
    if (child.waitFor() != 0 || !right) {
      throw new IllegalStateException("expected " + expected + ", but got " + printed);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static String row(int index, int remarkLength) {
    return String.format(
        Locale.ROOT,
        "PO-%d,2027-01-%02d 08:00,%02d.02.2027,3:30,%d.50,€%d,%s",
        index,
        1 + index % 28,
        1 + index % 23,
        index % 997,
        index % 499,
        "x".repeat(remarkLength));
  }

  private static void csv(Path file, int rows, int remarkLength) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i <= rows; i++) {
        out.write((i == 0 ? HEADER : row(i, remarkLength)) + "\n");
      }
    }
  }

  private static void xlsx(Path file, int rows) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      part(zip, "[Content_Types].xml", "<Types/>");
      part(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>");
      String sheets = "<sheets><sheet name='Orders' r:id='a'/></sheets>";
      part(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + RELATIONS + "'>" + sheets + "</workbook>");
      part(zip, "xl/sheet.xml", "<worksheet xmlns='" + SPREADSHEET + "/main'><sheetData>");
      Writer out = new OutputStreamWriter(zip, UTF_8);
      for (int i = 0; i <= rows; i++) {
        String cells =
            (i == 0 ? HEADER : row(i, 20)).replace(",", "</t></is></c><c t='inlineStr'><is><t>");
        out.write("<row><c t='inlineStr'><is><t>" + cells + "</t></is></c></row>");
      }
      out.write("</sheetData></worksheet>");
      out.flush();
    }
  }

  private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }

  /** Each window lies inside the one before, which gives the most occurrences. */
  private static void nested(Path file, int jobs) throws IOException {
    Problem.Builder problem = Problem.builder();
    for (int i = 0; i < jobs; i++) {
      problem.job(Job.builder("j" + i).window(i, 3L * jobs - i).duration(1).build());
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      FormulationWriter.write(Formulation.of(problem.build()), out);
    }
  }
}
