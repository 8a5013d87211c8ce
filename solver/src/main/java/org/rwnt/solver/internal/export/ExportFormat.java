package org.rwnt.solver.internal.export;

/** A file format for a MILP. */
public enum ExportFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS. */
  MPS
}
