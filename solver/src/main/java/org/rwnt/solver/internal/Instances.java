package org.rwnt.solver.internal;

import java.util.Random;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;

/** Draws problems from the distribution of Lefebvre, Clautiaux and Detienne. */
public final class Instances {
  private Instances() {}

  /**
   * Draws jobs {@code j1}, {@code j2}, … with releases up to jobs × r and slacks up to jobs × d.
   * The budget is 0. The same arguments give the same problem on every JVM.
   */
  public static Problem draw(int jobs, double r, double d, long seed) {
    // Random's algorithm is specified, but its first numbers are alike for neighbouring seeds.
    Random random = new Random(new Random(seed).nextLong());
    Problem.Builder problem = Problem.builder();
    for (int job = 1; job <= jobs; job++) {
      long release = upTo(random, jobs * r);
      long duration = 1L + random.nextInt(100);
      long slack = upTo(random, jobs * d);
      problem.job(
          Job.builder("j" + job)
              .window(release, release + duration + slack)
              .duration(duration)
              .weight(1 + random.nextInt(100))
              .failureCost(1 + random.nextInt(100))
              .repair(upTo(random, 1.25 * (double) slack))
              .outsourceCost(1 + random.nextInt(100))
              .build());
    }
    return problem.build();
  }

  private static long upTo(Random random, double most) {
    return (long) (random.nextDouble() * (Math.floor(most) + 1));
  }
}
