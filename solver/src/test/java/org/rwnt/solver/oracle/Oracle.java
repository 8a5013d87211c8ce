package org.rwnt.solver.oracle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.pricing.Prices;

/**
 * The answers by definition: every accepted set, every schedule, and an exact LP for the worst
 * case. It knows nothing of occurrences and shares no code with the search. An infinite cost means
 * infeasible. It is quick up to about 7 jobs, and up to 10 where no LP is needed.
 */
public final class Oracle {
  private Oracle() {}

  /** How far an optimal result may lie from the oracle's value. */
  public static Offset<Double> tolerance(double value) {
    return Offset.offset(Double.isFinite(value) ? 1.1 * (1e-6 + 1e-8 * value) : 0);
  }

  /** The lowest worst-case cost with any number of plans. */
  public static double optimum(Problem problem) {
    return optimum(problem, Integer.MAX_VALUE);
  }

  /** The lowest worst-case cost with at most that many plans. */
  public static double optimum(Problem problem, int planLimit) {
    List<Game> games =
        acceptedSets(problem).stream()
            .map(accepted -> game(problem, accepted))
            .sorted(Comparator.comparingDouble(Game::value))
            .toList();
    double best = Double.POSITIVE_INFINITY;
    for (Game game : games) {
      if (game.value() < best) {
        best = Math.min(best, game.value(planLimit));
      }
    }
    return best;
  }

  /** Every set of jobs that the pins allow to be accepted. */
  public static List<Set<String>> acceptedSets(Problem problem) {
    List<Job> jobs = problem.jobs();
    List<Set<String>> sets = new ArrayList<>();
    for (int code = 0; code < 1 << jobs.size(); code++) {
      int bits = code;
      Set<String> accepted =
          IntStream.range(0, jobs.size())
              .filter(j -> (bits >> j & 1) == 1)
              .mapToObj(j -> jobs.get(j).name())
              .collect(Collectors.toSet());
      if (jobs.stream()
          .noneMatch(j -> j.pin() == (accepted.contains(j.name()) ? Pin.REJECT : Pin.ACCEPT))) {
        sets.add(accepted);
      }
    }
    return sets;
  }

  /** The worst-case cost of one accepted set with any number of plans, whatever the pins. */
  public static double worstCase(Problem problem, Collection<String> accepted) {
    return game(problem, accepted).value();
  }

  /** The cost of the best plan for known failures, with the rejected weights. */
  public static double recourse(
      Problem problem, Collection<String> accepted, Map<String, Double> levels) {
    int size = problem.jobs().size();
    Prices prices = new Prices(new double[size], new double[size], new double[size]);
    double never = Double.POSITIVE_INFINITY;
    for (int j = 0; j < size; j++) {
      Job job = problem.jobs().get(j);
      boolean in = accepted.contains(job.name());
      prices.skipped()[j] = in ? job.outsourceCost().orElse(never) : job.weight();
      prices.kept()[j] = in ? job.failureCost() * levels.getOrDefault(job.name(), 0.0) : never;
      prices.repaired()[j] = in ? job.repairCost() : never;
    }
    return cheapest(problem, prices);
  }

  /** The cost of the cheapest schedule at these prices, whatever the pins. */
  public static double cheapest(Problem problem, Prices prices) {
    double best = Double.POSITIVE_INFINITY;
    for (Treatment[] plan : Treatment.allRunnable(problem.jobs())) {
      double cost = 0;
      for (int j = 0; j < plan.length; j++) {
        cost +=
            switch (plan[j]) {
              case SKIP -> prices.skipped()[j];
              case KEEP -> prices.kept()[j];
              case REPAIR -> prices.repaired()[j];
            };
      }
      best = Math.min(best, cost);
    }
    return best;
  }

  /** Whether the machine can run all these jobs. */
  public static boolean canAllRun(Problem problem, Collection<String> names) {
    List<Job> jobs = names.stream().map(name -> problem.job(name).orElseThrow()).toList();
    return Treatment.allRunnable(jobs).stream()
        .anyMatch(plan -> !List.of(plan).contains(Treatment.SKIP));
  }

  private static Game game(Problem problem, Collection<String> accepted) {
    return new Game(problem, job -> accepted.contains(job.name()));
  }
}
