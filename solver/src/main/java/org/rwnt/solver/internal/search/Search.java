package org.rwnt.solver.internal.search;

/** A method that looks for the best answer until it has a proof or {@link Control} stops it. */
public interface Search {
  Outcome run(Instance instance, Control control);
}
