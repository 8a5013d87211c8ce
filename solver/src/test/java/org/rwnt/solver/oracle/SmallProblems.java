package org.rwnt.solver.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.pricing.Prices;

/**
 * Seeded problems that are small enough for the {@link Oracle} and crowded enough to need a choice.
 * Times come from a narrow range, so ties and schedules without slack are common.
 */
public final class SmallProblems {
  /** The range that costs are drawn from. */
  public enum Costs {
    /** 0 to 4, so that many answers tie. */
    TIED,
    /** 1 to 100. */
    WHOLE,
    /** 0.01 to 1. */
    CENTS,
    /** 10^10 to 10^12. */
    LARGE,
    /** 0.01 to 1, but one of them is 10^12. */
    ONE_GIANT,
    /** 0.01 to 10^12, every order of magnitude alike. */
    SPREAD
  }

  private static final double[] BUDGETS = {0, 0.3, 0.5, 1, 1, 1, 1.25, 1.5, 2, 2, 2.7, 3, 100};
  private static final double[] GROUP_BUDGETS = {0, 0.25, 0.5, 0.7, 1, 1, 1.5, 2};

  private final SplittableRandom random;
  private final Costs costs;
  private final boolean contested;

  private SmallProblems(long seed, Costs costs, boolean contested) {
    this.random = new SplittableRandom(seed);
    this.costs = costs;
    this.contested = contested;
  }

  /** Up to that many jobs, with any clause of the language, any range of costs and of times. */
  public static Problem any(long seed, int mostJobs) {
    SplittableRandom random = new SplittableRandom(~seed);
    Costs costs = Costs.values()[random.nextInt(Costs.values().length)];
    Problem problem =
        random.nextInt(3) == 0 ? contested(seed, mostJobs, costs) : any(seed, mostJobs, costs);
    return random.nextInt(4) == 0 ? withHugeTimes(problem, seed) : problem;
  }

  /** Up to that many jobs with any clause of the language, and small times. */
  public static Problem any(long seed, int mostJobs, Costs costs) {
    SmallProblems source = new SmallProblems(seed, costs, false);
    int fewer = source.chance(0.2) ? source.random.nextInt(mostJobs + 1) : 0;
    return source.problem(mostJobs - fewer);
  }

  /** Jobs worth accepting with time to repair only some, so that the best answer has many plans. */
  public static Problem contested(long seed, int jobs, Costs costs) {
    return new SmallProblems(seed, costs, true).problem(jobs);
  }

  /** The contract's example: 54 with two plans, 70 with one, and 30 at budget 0. */
  public static Problem paintShop() {
    return Problem.builder()
        .budget(1)
        .job(paintJob("frames", 14, 10).weight(30).failureCost(20).repair(5).build())
        .job(paintJob("doors", 20, 12).weight(100).failureCost(60).repair(3).build())
        .job(paintJob("panels", 28, 12).weight(50).failureCost(40).repair(3).build())
        .build();
  }

  private static Job.Builder paintJob(String name, long due, long duration) {
    return Job.builder(name).window(0, due).duration(duration).outsourceCost(90);
  }

  /** Prices for that many jobs, with some treatments free and some forbidden. */
  public static Prices prices(long seed, int jobs) {
    Costs costs = Costs.values()[Math.floorMod(seed, Costs.values().length)];
    SmallProblems source = new SmallProblems(seed, costs, false);
    Prices prices = new Prices(new double[jobs], new double[jobs], new double[jobs]);
    for (int j = 0; j < jobs; j++) {
      prices.skipped()[j] = source.price(0.05);
      prices.kept()[j] = source.price(0.4) / 2;
      prices.repaired()[j] = source.price(0.6) / 4;
    }
    if (costs == Costs.ONE_GIANT && jobs > 0) {
      prices.skipped()[source.random.nextInt(jobs)] = 1e12;
    }
    return prices;
  }

  /** Stretches all times to near the limit, and moves some by 1 so that no factor is common. */
  public static Problem withHugeTimes(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long factor = 1_000_000_000_039L;
    long shift = 800_000_000_000_000L;
    return withEachJob(
        problem,
        job -> {
          Job.Builder copy = job.toBuilder().duration(job.duration() * factor + random.nextInt(2));
          copy.window(
              shift + job.release() * factor, shift + job.due() * factor + random.nextInt(3));
          job.repairTime().ifPresent(time -> copy.repair(time * factor, job.repairCost()));
          return copy.build();
        });
  }

  /** A copy with each job changed. */
  public static Problem withEachJob(Problem problem, UnaryOperator<Job> change) {
    return problem.toBuilder().jobs(problem.jobs().stream().map(change).toList()).build();
  }

  private Problem problem(int size) {
    boolean grouped = chance(0.4);
    double pinned = chance(0.35) ? 0.4 : 0;
    double leftOut = chance(0.5) ? (contested ? 0.1 : 0.3) : 0;
    double paidRepairs = chance(0.4) ? 0.6 : 0;
    List<Job> jobs = new ArrayList<>();
    for (int j = 1; j <= size; j++) {
      Job.Builder job = Job.builder("j" + j);
      addTimes(job, size);
      addCosts(job, leftOut, paidRepairs);
      if (chance(pinned)) {
        job.pin(chance(0.75) ? Pin.ACCEPT : Pin.REJECT);
      }
      if (grouped && chance(0.75)) {
        job.group("g" + random.nextInt(3));
      }
      jobs.add(j > 1 && chance(0.07) ? twin(jobs.get(j - 2), "j" + j) : job.build());
    }
    if (costs == Costs.ONE_GIANT && size > 0) {
      int giant = random.nextInt(size);
      jobs.set(giant, withGiantCost(jobs.get(giant)));
    }
    Problem.Builder problem = Problem.builder().jobs(jobs).budget(pick(BUDGETS));
    for (int group = 0; grouped && group < 3; group++) {
      if (chance(0.8)) {
        problem.groupBudget("g" + group, pick(GROUP_BUDGETS));
      }
    }
    return problem.build();
  }

  private void addTimes(Job.Builder job, int size) {
    long duration = 1 + random.nextInt(contested ? 3 : 5);
    long release = random.nextInt(contested ? size : 2 * size);
    long slack = contested ? size + random.nextInt(size) : random.nextInt(2 * size + 1);
    if (!contested && chance(0.2)) {
      slack = chance(0.15) ? -1 : 0;
    }
    job.window(release, release + duration + slack).duration(duration);
  }

  private void addCosts(Job.Builder job, double leftOut, double paidRepairs) {
    double cheap = contested ? 0.5 : 1;
    if (!chance(leftOut)) {
      job.weight(contested ? Math.max(cost(), cost()) : cost());
    }
    if (!chance(leftOut)) {
      job.failureCost(cheap * cost());
    }
    if (!chance(leftOut)) {
      long time = contested ? 2 + random.nextInt(3) : random.nextInt(5);
      job.repair(time, chance(paidRepairs) ? cheap * Math.min(cost(), cost()) / 2 : 0);
    }
    if (!chance(1.5 * leftOut)) {
      job.outsourceCost(cost());
    }
  }

  private Job withGiantCost(Job job) {
    Job.Builder copy = job.toBuilder();
    switch (random.nextInt(5)) {
      case 0 -> copy.weight(1e12);
      case 1 -> copy.failureCost(1e12);
      case 2 -> copy.outsourceCost(1e12);
      case 3 -> copy.repair(job.repairTime().orElse(1), 1e12);
      default -> copy.weight(1e12).outsourceCost(1e12);
    }
    return copy.build();
  }

  private static Job twin(Job job, String name) {
    Job.Builder twin = Job.builder(name).window(job.release(), job.due()).duration(job.duration());
    job.repairTime().ifPresent(time -> twin.repair(time, job.repairCost()));
    job.outsourceCost().ifPresent(twin::outsourceCost);
    job.group().ifPresent(twin::group);
    return twin.weight(job.weight()).failureCost(job.failureCost()).build();
  }

  private double cost() {
    return switch (costs) {
      case TIED -> random.nextInt(5);
      case WHOLE -> 1 + random.nextInt(100);
      case CENTS, ONE_GIANT -> (1 + random.nextInt(100)) / 100.0;
      case LARGE -> (1 + random.nextInt(100)) * 1e10;
      case SPREAD -> Math.rint(Math.pow(10, 14 * random.nextDouble())) / 100;
    };
  }

  private double price(double free) {
    if (chance(0.12)) {
      return Double.POSITIVE_INFINITY;
    }
    return chance(free) ? 0 : cost();
  }

  private double pick(double[] values) {
    return values[random.nextInt(values.length)];
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
