package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.batch.Batch;
import org.rwnt.cli.internal.batch.CaseList;
import org.rwnt.cli.internal.batch.Shard;
import org.rwnt.cli.internal.options.AnswerOptions;
import org.rwnt.cli.internal.options.BudgetOption;
import org.rwnt.cli.internal.options.SearchOptions;
import org.rwnt.cli.internal.options.TableOptions;
import org.rwnt.cli.internal.options.Values;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.report.internal.Numbers;
import org.rwnt.solver.SolveOptions;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solve many cases. With --out, a second run goes on where it stopped.")
final class BatchCommand implements Task {
  @Parameters(
      paramLabel = "CASES.csv",
      description = "A column model, of paths relative to this file, and optionally budget.")
  private Path cases = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "F.jsonl",
      description = "The results, one line for each case. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--workers",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "How many cases to solve at once. Default: one for each core.")
  private @Nullable Integer workers;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = ShardText.class,
      description = "Solve only part I of N, with I from 1.")
  private Shard shard = Shard.WHOLE;

  @Option(
      names = "--lock-wait",
      paramLabel = "SECONDS",
      converter = Values.Amount.class,
      description = "How long to wait if another run is writing the file. Default: 0.")
  private double lockWait;

  @Mixin private BudgetOption budget = new BudgetOption();
  @Mixin private SearchOptions search = new SearchOptions();

  @Option(names = "--explain", description = AnswerOptions.EXPLAIN)
  private boolean explain;

  @ArgGroup(validate = false, heading = TableOptions.HEADING)
  private TableOptions table = new TableOptions();

  @Override
  public int run(Session session) {
    if (out != null) {
      AtomicFile.check(out, List.of(cases));
    }
    // A bad table option is one error of usage, not a failure of every case.
    table.with(budget.value());
    CaseList list = Solving.besideBackend(search.effort(), () -> CaseList.read(cases, shard));
    if (budget.value().isPresent() && list.hasBudgets()) {
      session.console().note("--budget applies only to the cases that have none in the list");
    }
    SolveOptions options = search.builder().explain(explain).build();
    Batch.Settings settings =
        new Batch.Settings(
            list.origin(shapingOptions(options)),
            own -> table.with(own.isPresent() ? own : budget.value()),
            options,
            workers == null ? OptionalInt.empty() : OptionalInt.of(workers),
            search.effort().threads());
    Batch batch = new Batch(session, list, settings);
    return out == null
        ? batch.print()
        : batch.appendTo(out, Duration.ofMillis(Math.round(lockWait * 1000)));
  }

  /** The options that make results differ, spelt one way so that equal settings compare equal. */
  private String shapingOptions(SolveOptions options) {
    List<String> words = new ArrayList<>();
    words.add("--method " + options.method().id());
    words.add("--backend " + options.backend());
    budget.value().ifPresent(value -> words.add("--budget " + Numbers.exact(value)));
    options.planLimit().ifPresent(limit -> words.add("--plans " + limit));
    options
        .timeLimit()
        .ifPresent(limit -> words.add("--time-limit " + Numbers.exact(limit.toNanos() / 1e9)));
    if (options.gap() > 0) {
      words.add("--gap " + Numbers.exact(options.gap()));
    }
    if (options.explain()) {
      words.add("--explain");
    }
    words.addAll(table.words());
    return String.join(" ", words);
  }

  static final class ShardText implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      String[] parts = text.split("/", -1);
      if (parts.length != 2) {
        throw Values.refuse(text, "is not I/N, as in 3/8");
      }
      int count = Values.whole(parts[1], 1, Integer.MAX_VALUE);
      return new Shard(Values.whole(parts[0], 1, count), count);
    }
  }
}
