package org.rwnt.ide.internal.solve;

/** The child gave no result. The message is ready to show to the user. */
public final class SolveFailure extends Exception {
  private static final long serialVersionUID = 1;

  SolveFailure(String message) {
    super(message);
  }
}
