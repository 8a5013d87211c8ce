package org.rwnt.solver.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;

/**
 * Jobs that must all run but cannot.
 *
 * @param jobs their names, in the order of the problem
 * @param minimal whether the rest can run without any one; false only if a limit came first
 */
public record Conflict(List<String> jobs, boolean minimal) {
  private enum Fit {
    YES,
    NO,
    UNKNOWN
  }

  /** Finds a conflict in a problem that is known to be infeasible. */
  public static Conflict of(Problem problem, Control control) {
    List<Job> pinned =
        problem.jobs().stream()
            .filter(job -> job.pin() == Pin.ACCEPT && job.outsourceCost().isEmpty())
            .toList();
    return among(pinned, control);
  }

  /**
   * Finds a conflict among jobs that are known not to fit together. It drops runs of jobs while the
   * rest still do not fit, doubling a run after a success and halving it after a failure.
   */
  static Conflict among(List<Job> jobs, Control control) {
    List<Job> rest = new ArrayList<>(jobs);
    rest.sort(Comparator.comparingLong(Job::due).thenComparingLong(Job::release).reversed());
    boolean minimal = true;
    int needed = 0;
    int run = Math.max(1, rest.size() / 2);
    while (needed < rest.size() && !control.stopped()) {
      run = Math.min(run, rest.size() - needed);
      List<Job> without = new ArrayList<>(rest);
      without.subList(needed, needed + run).clear();
      Fit fit = fit(without, control);
      if (fit == Fit.NO) {
        rest = without;
        run *= 2;
      } else if (run > 1) {
        run /= 2;
      } else {
        minimal &= fit == Fit.YES;
        needed++;
      }
    }
    Set<Job> found = Set.copyOf(rest);
    List<String> names = jobs.stream().filter(found::contains).map(Job::name).toList();
    return new Conflict(names, minimal && needed == rest.size());
  }

  private static Fit fit(List<Job> jobs, Control control) {
    if (!earliestDueFirstFits(jobs, true)) {
      return Fit.NO;
    }
    if (earliestDueFirstFits(jobs, false)) {
      return Fit.YES;
    }
    Instance instance = Instance.of(Problem.builder().jobs(jobs).build());
    double[] one = jobs.stream().mapToDouble(job -> 1).toArray();
    try (Pricing pricing = new LabelPricing(instance, control.withOneThread())) {
      Prices prices = new Prices(one, new double[one.length], one);
      Priced priced = pricing.price(prices, 0.5, Pricing.Effort.ANY);
      if (!priced.columns().isEmpty()) {
        return Fit.YES;
      }
      return priced.bound() > 0.25 ? Fit.NO : Fit.UNKNOWN;
    }
  }

  /**
   * Whether always running the released job that is due first meets all due times. If jobs may be
   * interrupted, no other rule does better, so a failure shows that they cannot all run.
   */
  private static boolean earliestDueFirstFits(List<Job> jobs, boolean mayInterrupt) {
    record Work(long due, long left) {}
    List<Job> coming = new ArrayList<>(jobs);
    coming.sort(Comparator.comparingLong(Job::release));
    PriorityQueue<Work> released = new PriorityQueue<>(Comparator.comparingLong(Work::due));
    long time = 0;
    int next = 0;
    while (next < coming.size() || !released.isEmpty()) {
      time = released.isEmpty() ? Math.max(time, coming.get(next).release()) : time;
      for (; next < coming.size() && coming.get(next).release() <= time; next++) {
        released.add(new Work(coming.get(next).due(), coming.get(next).duration()));
      }
      Work work = released.remove();
      long end = time + work.left();
      if (end > work.due()) {
        return false;
      }
      time = mayInterrupt && next < coming.size() ? Math.min(end, coming.get(next).release()) : end;
      if (time < end) {
        released.add(new Work(work.due(), end - time));
      }
    }
    return true;
  }
}
