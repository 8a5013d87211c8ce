package org.rwnt.solver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** What a result must say about a problem whose optimum is known; infinite means infeasible. */
public final class Expect {
  private Expect() {}

  /** The result finds the optimum and proves it. */
  public static void proved(Result result, double optimum) {
    assertThat(result.status())
        .isEqualTo(Double.isInfinite(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
    sound(result, optimum);
  }

  /** However early it was stopped, the result claims nothing false. */
  public static void sound(Result result, double optimum) {
    if (result.status() == Status.INFEASIBLE) {
      assertThat(optimum).isInfinite();
      return;
    }
    double rounding = 1e-9 + 1e-11 * optimum;
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(optimum + rounding);
    if (result.status() != Status.UNKNOWN) {
      assertThat(result.objective().orElseThrow()).isGreaterThanOrEqualTo(optimum - rounding);
    }
    if (result.status() != Status.OPTIMAL) {
      assertThat(result.stopReason()).isPresent();
    }
  }
}
