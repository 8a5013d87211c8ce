package org.rwnt.model;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rwnt.model.internal.Blocks;

/**
 * A problem with its job occurrences. Any set of jobs that can be scheduled at all can be scheduled
 * by choosing one occurrence of each and running them in the order of the occurrences. Immutable.
 */
public final class Formulation {
  private final Problem problem;

  private Formulation(Problem problem) {
    this.problem = problem;
  }

  /** Returns the formulation of a problem. */
  public static Formulation of(Problem problem) {
    return new Formulation(problem);
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** The occurrences by non-decreasing deadline. There can be n²/2, so they are made on demand. */
  public Stream<Occurrence> occurrences() {
    Blocks blocks = new Blocks(problem.jobs());
    return IntStream.range(0, blocks.count())
        .boxed()
        .flatMap(
            block -> {
              Job host = problem.jobs().get(blocks.host(block));
              return IntStream.of(blocks.jobs(block))
                  .mapToObj(job -> new Occurrence(problem.jobs().get(job), host));
            });
  }
}
