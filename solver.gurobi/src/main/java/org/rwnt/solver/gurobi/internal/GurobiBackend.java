package org.rwnt.solver.gurobi.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.backend.Backend;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.LinearProgram;

/** Gurobi for LPs and MILPs. Nothing of it is loaded until it is asked for. */
public final class GurobiBackend implements Backend {
  private final Supplier<GurobiApi> installation;
  private @Nullable Environments environments;

  /** Uses the Gurobi on the class path or under {@code GUROBI_HOME}. */
  public GurobiBackend() {
    this(
        () ->
            Installation.find(GurobiBackend.class.getClassLoader(), System.getenv("GUROBI_HOME")));
  }

  GurobiBackend(Supplier<GurobiApi> installation) {
    this.installation = installation;
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public String version() {
    Environments pool = environments();
    pool.giveBack(pool.borrow()); // checks the licence
    return pool.api().version;
  }

  @Override
  public LinearProgram newLinearProgram() {
    return new GurobiLinearProgram(environments());
  }

  @Override
  public IntegerProgram newIntegerProgram() {
    return new GurobiIntegerProgram(environments());
  }

  private synchronized Environments environments() {
    if (environments == null) {
      environments = new Environments(installation.get());
    }
    return environments;
  }
}
