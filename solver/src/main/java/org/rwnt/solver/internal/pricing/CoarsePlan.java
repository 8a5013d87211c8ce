package org.rwnt.solver.internal.pricing;

/** Steps that the coarse labelling allows, with the window that it gave each. */
record CoarsePlan(int[] steps, long[] starts, long[] deadlines, double cost) {}
