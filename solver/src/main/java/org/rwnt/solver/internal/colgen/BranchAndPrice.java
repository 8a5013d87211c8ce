package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Search;

/** Branch-and-price for (ColGen), with one worker for each thread. */
public final class BranchAndPrice implements Search {
  /** A search that ends sooner than this gains nothing from more threads. */
  private static final double SECONDS_ALONE = 0.02;

  private static final int COLUMNS_KEPT = 2000;

  private final BiFunction<Instance, Control, Pricing> pricings;
  private final Set<Column> columns = Collections.synchronizedSet(new LinkedHashSet<>());

  public BranchAndPrice() {
    this(LabelPricing::new);
  }

  /** With another kind of pricing, of which each thread makes its own. */
  public BranchAndPrice(BiFunction<Instance, Control, Pricing> pricings) {
    this.pricings = pricings;
  }

  /** The columns of the last run: the answer's plans, and the first that were generated. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  @Override
  public Outcome run(Instance instance, Control control) {
    columns.clear();
    Run run = new Run(instance, control);
    Region whole = Region.whole(instance);
    run.incumbent.offer(Mix.of(instance, Column.EMPTY), whole.high);
    run.tree.open(new Node(whole, 0, 0, List.of(Column.EMPTY), Duals.calm(instance), null, false));
    run.search();
    double bound = run.tree.bound();
    StopReason reason = run.tree.shortfall();
    Answer answer = run.incumbent.answer();
    if (answer != null) {
      columns.addAll(answer.plans());
    }
    Outcome outcome = new Outcome(answer, bound, reason);
    return reason != null || outcome.isOptimal() || outcome.isInfeasible()
        ? outcome
        : new Outcome(
            answer, bound, control.gap() > 0 ? StopReason.GAP_LIMIT : StopReason.NUMERICS);
  }

  /** The threads of one run. The caller's works too, and starts the others when there is work. */
  private final class Run {
    private final Instance instance;
    private final Control control;
    private final Incumbent incumbent;
    private final Tree tree;
    private final Branching branching;
    private final List<Thread> others = new ArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Run(Instance instance, Control control) {
      this.instance = instance;
      this.control = control;
      incumbent = new Incumbent(instance, control);
      tree = new Tree(incumbent, control);
      branching = new Branching(instance, control);
    }

    void search() {
      work(this::recruit);
      boolean interrupted = false;
      for (Thread thread : others) {
        while (thread.isAlive()) {
          try {
            thread.join();
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure.get() instanceof RuntimeException e) {
        throw e;
      } else if (failure.get() instanceof Error e) {
        throw e;
      }
    }

    private void work(Runnable afterNode) {
      try (Pricing pricing = pricings.apply(instance, control)) {
        Worker worker = new Worker(instance, control, pricing, incumbent, tree, branching);
        for (Tree.Entry entry = tree.take(); entry != null; entry = tree.take()) {
          worker.process(entry, afterNode);
          if (columns.size() < COLUMNS_KEPT) {
            columns.addAll(worker.columns);
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (OutOfMemoryError e) {
        // Others may share the heap. The node stays open, so the bound stays valid.
        tree.giveUp(tree.bound(), StopReason.MEMORY);
        tree.abort();
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        tree.abort();
      }
    }

    private void recruit() {
      int wanted = Math.min(control.threads() - 1, tree.waiting());
      while (others.size() < wanted && control.seconds() > SECONDS_ALONE) {
        Thread thread = new Thread(() -> work(() -> {}), "rwnt-search-" + (others.size() + 1));
        thread.setDaemon(true);
        others.add(thread);
        thread.start();
      }
    }
  }
}
