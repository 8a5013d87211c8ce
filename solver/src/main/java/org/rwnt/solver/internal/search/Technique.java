package org.rwnt.solver.internal.search;

/** A speed-up that tests and benchmarks can switch off. None changes the optimum. */
public enum Technique {
  /** Branching on the failure threshold, with the perspective rows that its range allows. */
  THRESHOLD_BRANCHING,
  /** Deciding jobs, and narrowing thresholds, whose other choices cannot beat the incumbent. */
  REDUCED_COST_FIXING,
  /** Pricing between the master's prices and the best ones so far. */
  SMOOTHING,
  /** Bisecting the failure levels of all jobs at once, for the first duals of a large model. */
  WARM_START,
  /** Branching before the master has converged, where the node cannot be closed anyway. */
  EARLY_BRANCHING,
  /** Choosing the branch by what earlier branches gained. */
  PSEUDO_COSTS,
  /** Rounding the accepted set step by step, for good answers early. */
  DIVING,
  /** The bound, the multipliers and the column that come from allowing pre-emption. */
  FLUID_RELAXATION,
  /** Breeding columns from those that the master uses. */
  CROSSOVER,
  /** Labelling on a relaxation that counts the jobs with wide windows instead of placing them. */
  COARSE_LABELLING
}
