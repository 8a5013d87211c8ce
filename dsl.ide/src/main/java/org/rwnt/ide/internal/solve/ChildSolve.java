package org.rwnt.ide.internal.solve;

import java.util.function.Consumer;
import org.rwnt.model.Formulation;
import org.rwnt.solver.Progress;

/** One run of {@code rwnt solve}. The child ends when this process does, however that ends. */
public final class ChildSolve {
  /** Progress is reported on a background thread. */
  public ChildSolve(Formulation formulation, SolveSettings settings, Consumer<Progress> progress) {}

  /** Runs the child and waits for it. After {@link #cancel} this gives the best answer so far. */
  public Solved solve() throws SolveFailure {
    throw new SolveFailure("not available");
  }

  /** Asks the child to stop, from any thread and at any time. It does not wait. */
  public void cancel() {}

  /** Ends the child at once, giving up its answer. */
  public void kill() {}
}
