package org.rwnt.solver.internal.colgen;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Crew;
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
    Node root = Node.root(instance);
    run.incumbent.offer(Mix.of(instance, Column.EMPTY), root.region().high);
    run.tree.open(root);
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
    private final PseudoCosts pseudoCosts;
    private int threads = 1;

    Run(Instance instance, Control control) {
      this.instance = instance;
      this.control = control;
      incumbent = new Incumbent(instance, control);
      tree = new Tree(incumbent, control);
      pseudoCosts = new PseudoCosts(instance);
    }

    void search() {
      try (Crew crew = new Crew()) {
        work(() -> recruit(crew));
      }
    }

    private void recruit(Crew crew) {
      int wanted = Math.min(control.threads(), 1 + tree.waiting());
      for (; threads < wanted && control.seconds() > SECONDS_ALONE; threads++) {
        crew.start(() -> work(() -> {}));
      }
    }

    private void work(Runnable afterSplit) {
      try (Pricing pricing = pricings.apply(instance, control)) {
        Worker worker = new Worker(instance, control, incumbent, pricing, tree, pseudoCosts);
        for (Tree.Entry entry = tree.take(); entry != null; entry = tree.take()) {
          List<Column> generated = worker.process(entry, afterSplit);
          if (columns.size() < COLUMNS_KEPT) {
            columns.addAll(generated);
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (OutOfMemoryError e) {
        // Other solves may have taken the heap. The node stays open, so the bound stays valid.
        tree.giveUp(tree.bound(), StopReason.MEMORY);
      } finally {
        tree.end();
      }
    }
  }
}
