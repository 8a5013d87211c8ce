package org.rwnt.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.batch.CaseList;
import org.rwnt.cli.internal.options.Budgets;
import org.rwnt.cli.internal.options.Values;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.Words;
import org.rwnt.dsl.internal.convert.Converter;
import org.rwnt.dsl.internal.convert.PublishedWriter;
import org.rwnt.dsl.internal.load.ModelKind;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.io.internal.FileErrors;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Problem;
import org.rwnt.model.internal.Limits;
import org.rwnt.report.internal.Numbers;
import org.rwnt.solver.internal.Instances;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

@Command(description = "Draw seeded instances from the published distribution.")
final class GenerateCommand implements Task {
  private static final int WIDEST = 1_000_000;
  private static final String HEADER = "model,budget,jobs\n";
  private static final String INSTANCES = "instances/";

  @Option(
      names = "--jobs",
      required = true,
      split = ",",
      paramLabel = "N",
      converter = Size.class,
      description = "The numbers of jobs.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--release",
      split = ",",
      paramLabel = "R",
      converter = Width.class,
      description = "Releases are up to N x R. Default: 10.")
  private List<Double> releases = new ArrayList<>(List.of(10.0));

  @Option(
      names = "--slack",
      split = ",",
      paramLabel = "D",
      converter = Width.class,
      description = "Slacks are up to N x D. Default: 10.")
  private List<Double> slacks = new ArrayList<>(List.of(10.0));

  @Option(
      names = "--count",
      paramLabel = "C",
      converter = Values.Count.class,
      description = "The instances for each N, R and D. Default: 1.")
  private int count = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      converter = Seed.class,
      description = "The first instance's seed; the next has S + 1. Default: 1.")
  private int seed = 1;

  @Option(
      names = "--budgets",
      paramLabel = "LIST",
      description = "The budgets of each instance, such as 1..4 or 1,2,5. Default: 1.")
  private String budgets = "1";

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "A folder for cases.csv and the instances, or one .rwnt, .csv or .txt file.")
  private @Nullable Path out;

  @Override
  public int run(Session session) {
    List<Double> each = Budgets.parse(budgets, null);
    double cases = (double) sizes.size() * releases.size() * slacks.size() * count * each.size();
    if (cases > CaseList.MOST_CASES) {
      throw new IllegalArgumentException("that is more than the limit of 10,000,000 cases");
    }
    if (out != null && ModelKind.find(out).isEmpty()) {
      writeFolder(session, out, each);
      return Exit.DONE;
    }
    if (cases > 1) {
      throw new IllegalArgumentException("a file holds one case. For more, give --out a folder");
    }
    Problem problem = shapes().get(0).draw(seed).toBuilder().budget(each.get(0)).build();
    if (out == null) {
      session.console().print(PublishedWriter.text(problem));
    } else {
      session.console().report(Converter.write(problem, out));
    }
    return Exit.DONE;
  }

  private void writeFolder(Session session, Path folder, List<Double> each) {
    Path list = folder.resolve("cases.csv");
    AtomicFile.check(list, List.of());
    if (Files.exists(list) && !isGenerated(list)) {
      throw new InputException(
          Diagnostic.error(list.toString(), "would-overwrite", "this list is not from generate")
              .withHint("Choose another folder, or delete the list."));
    }
    List<Shape> shapes = shapes();
    OutputFiles.write(session, list, rows -> writeAll(folder, shapes, each, rows));
    long instances = (long) shapes.size() * count;
    String what =
        Words.count(instances * each.size(), "case") + " of " + Words.count(instances, "instance");
    session.console().print(Printable.line("Wrote " + list + ": " + what + "."));
  }

  private static boolean isGenerated(Path list) {
    byte[] start = (HEADER + INSTANCES).getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(list)) {
      return Arrays.equals(start, in.readNBytes(start.length));
    } catch (IOException e) {
      throw FileErrors.cannotRead(list, e);
    }
  }

  private List<Shape> shapes() {
    List<Shape> shapes = new ArrayList<>();
    for (int jobs : sizes) {
      for (double release : releases) {
        slacks.forEach(slack -> shapes.add(new Shape(jobs, release, slack)));
      }
    }
    return shapes.stream().distinct().toList();
  }

  private void writeAll(Path folder, List<Shape> shapes, List<Double> each, Writer rows)
      throws IOException {
    rows.write(HEADER);
    for (Shape shape : shapes) {
      for (long next = seed; next < (long) seed + count; next++) {
        String name = INSTANCES + shape.name() + "_s" + next + ".txt";
        Converter.write(shape.draw(next), folder.resolve(name));
        for (double budget : each) {
          rows.write(name + "," + Numbers.exact(budget) + "," + shape.jobs() + "\n");
        }
      }
    }
  }

  private record Shape(int jobs, double release, double slack) {
    String name() {
      return "n" + jobs + "_r" + Numbers.exact(release) + "_d" + Numbers.exact(slack);
    }

    /** The name enters the seed, or all shapes would get the same weights and durations. */
    Problem draw(long seed) {
      return Instances.draw(jobs, release, slack, seed * 0x9E3779B97F4A7C15L + name().hashCode());
    }
  }

  static final class Size implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return Values.whole(text, 1, Limits.MAX_JOBS);
    }
  }

  static final class Width implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Values.decimal(text, WIDEST).doubleValue();
    }
  }

  static final class Seed implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return Values.whole(text, 0, Integer.MAX_VALUE);
    }
  }
}
