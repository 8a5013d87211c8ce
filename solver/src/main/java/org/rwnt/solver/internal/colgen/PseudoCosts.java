package org.rwnt.solver.internal.colgen;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.rwnt.solver.internal.search.Instance;

/** Chooses among branches by what earlier ones gained for their distance. Thread-safe. */
final class PseudoCosts {
  private static final double FIRST_GUESS_FOR_JOBS = 0.2;
  private static final double FIRST_GUESS_FOR_THRESHOLDS = 0.3;

  private static final class Tally {
    double gain;
    double distance;
    int count;

    void add(double gained, double travelled) {
      gain += gained;
      distance += travelled;
      count++;
    }
  }

  private final int jobs;

  /** For each subject and side. */
  private final Tally[] own;

  /** For all jobs and for all thresholds, each side. */
  private final Tally[] usual = {new Tally(), new Tally(), new Tally(), new Tally()};

  PseudoCosts(Instance instance) {
    jobs = instance.size;
    own = new Tally[2 * (jobs + instance.groupBudget.length + 1)];
    Arrays.setAll(own, side -> new Tally());
  }

  /** The branch that promises most on both sides. */
  synchronized Branch best(List<Branch> branches) {
    return Collections.max(
        branches,
        Comparator.comparingDouble(branch -> promise(branch, false) * promise(branch, true)));
  }

  private double promise(Branch branch, boolean up) {
    Tally all = usual(branch, up);
    Tally one = own(branch, up);
    double guess = branch.subject() < jobs ? FIRST_GUESS_FOR_JOBS : FIRST_GUESS_FOR_THRESHOLDS;
    double rate = all.distance > 0 ? all.gain / all.distance + 1e-3 : guess;
    if (one.distance > 0) {
      rate = (rate + one.count * one.gain / one.distance) / (1 + one.count);
    }
    return rate * (up ? branch.up() : branch.down());
  }

  /** Notes by how much a child's relaxation rose above its parent's. */
  synchronized void learn(Node.Origin origin, double gain) {
    Branch branch = origin.branch();
    double distance = origin.up() ? branch.up() : branch.down();
    own(branch, origin.up()).add(Math.max(0, gain), distance);
    usual(branch, origin.up()).add(Math.max(0, gain), distance);
  }

  private Tally own(Branch branch, boolean up) {
    return own[2 * branch.subject() + (up ? 1 : 0)];
  }

  private Tally usual(Branch branch, boolean up) {
    return usual[(branch.subject() < jobs ? 0 : 2) + (up ? 1 : 0)];
  }
}
