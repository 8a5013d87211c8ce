package org.rwnt.solver.internal.ortools;

import com.google.ortools.init.OrToolsVersion;
import org.rwnt.solver.backend.Backend;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.LinearProgram;

/** GLOP for LPs and SCIP for MILPs. */
public final class OrToolsBackend implements Backend {
  @Override
  public String name() {
    return "ortools";
  }

  @Override
  public String version() {
    NativeLibraries.load();
    return OrToolsVersion.getVersionString();
  }

  @Override
  public LinearProgram newLinearProgram() {
    NativeLibraries.load();
    return new GlopProgram();
  }

  @Override
  public IntegerProgram newIntegerProgram() {
    NativeLibraries.load();
    return new ScipProgram();
  }
}
