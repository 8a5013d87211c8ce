package org.rwnt.solver.gurobi.simulated;

import static org.rwnt.solver.gurobi.simulated.GRBException.require;

public final class GRBEnv {
  /** Whether {@link #start} finds a licence. */
  public static volatile boolean licensed = true;

  private boolean silent;
  boolean started;
  int models;

  public GRBEnv(boolean empty) throws GRBException {
    require(empty, "An environment that starts at once prints its licence");
    GRB.OPEN.incrementAndGet();
  }

  public void set(GRB.IntParam parameter, int value) {
    silent = parameter == GRB.IntParam.OutputFlag ? value == 0 : silent;
  }

  public void start() throws GRBException {
    require(silent, "The licence would be printed");
    if (!licensed) {
      throw new GRBException("No licence", 10009);
    }
    started = true;
    GRB.STARTS.incrementAndGet();
  }

  public void dispose() throws GRBException {
    require(models == 0, "A model is still open");
    started = false;
    GRB.OPEN.decrementAndGet();
  }
}
