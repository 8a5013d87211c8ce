package org.rwnt.solver.internal.limit;

import java.util.List;
import java.util.function.Supplier;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Crew;
import org.rwnt.solver.internal.search.Instance;

/**
 * Branch-and-price for the best K plans. It branches on whether a job is accepted, and on whether
 * the plan with the k-th largest share keeps it; {@link SlotMaster} gives the bounds.
 */
final class SeveralPlans {
  /** A search that ends within this many nodes gains nothing from more threads. */
  private static final int NODES_ALONE = 200;

  private static final int COLUMNS_AT_ROOT = 100;

  private final Instance instance;
  private final Control control;
  private final Supplier<Pricing> pricings;
  private final Incumbent incumbent;
  private final int limit;
  private final Frontier frontier;

  /** Starts from an incumbent that has an answer, and from known columns, the best first. */
  SeveralPlans(
      Instance instance,
      Control control,
      Supplier<Pricing> pricings,
      Incumbent incumbent,
      int limit,
      List<Column> columns) {
    this.instance = instance;
    this.control = control;
    this.incumbent = incumbent;
    this.limit = limit;
    this.pricings = pricings;
    List<Candidate> start =
        columns.stream().limit(COLUMNS_AT_ROOT).map(c -> new Candidate(instance, c)).toList();
    List<Slot> slots = List.of(Slot.free(limit, instance.size));
    double bound = incumbent.bound();
    Node root = new Node(Decisions.atRoot(instance), slots, start, bound, bound, 0);
    // A waiting node may be the last to hold on to a few candidates.
    frontier = new Frontier(root, control.memory() / 4 / (1000 + 40L * instance.size));
  }

  /** Gives the incumbent the best answer and its proof, unless a limit comes first. */
  void solve() {
    try (Crew crew = new Crew()) {
      work(
          () -> {
            for (int thread = 1; thread < control.threads(); thread++) {
              crew.start(() -> work(() -> {}));
            }
          });
    }
    incumbent.prove(frontier.bound());
  }

  private void work(Runnable whenLong) {
    try (Pricing pricing = pricings.get()) {
      Worker worker = new Worker(instance, control, pricing, incumbent, frontier, limit);
      if (worker.work(NODES_ALONE)) {
        whenLong.run();
        worker.work(Long.MAX_VALUE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      frontier.abandon();
    }
  }
}
