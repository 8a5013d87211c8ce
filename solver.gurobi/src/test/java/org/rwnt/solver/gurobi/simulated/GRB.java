package org.rwnt.solver.gurobi.simulated;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * With the other classes here, a stand-in for Gurobi's Java API that solves with OR-Tools. It
 * follows the reference manual and fails on misuse, so the backend's own logic runs without a
 * licence. It says nothing about Gurobi itself.
 */
public final class GRB {
  public static final int VERSION_MAJOR = 0;
  public static final int VERSION_MINOR = 1;
  public static final int VERSION_TECHNICAL = 2;

  /** The environments and models that have not been disposed of. */
  public static final AtomicInteger OPEN = new AtomicInteger();

  /** How often an environment has been started. */
  public static final AtomicInteger STARTS = new AtomicInteger();

  public enum IntParam {
    OutputFlag,
    UpdateMode,
    Threads
  }

  public enum DoubleParam {
    TimeLimit,
    MIPGap,
    MIPGapAbs,
    FeasibilityTol,
    OptimalityTol,
    IntFeasTol
  }

  public enum IntAttr {
    Status,
    SolCount,
    IsMIP
  }

  public enum DoubleAttr {
    ObjVal,
    ObjBound,
    X,
    Start,
    Pi
  }

  private GRB() {}
}
