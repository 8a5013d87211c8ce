package org.rwnt.solver;

/** The backend is unavailable or failed. The message says what is wrong and how to mend it. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public SolverException(String message) {
    super(message);
  }

  /** Makes one with a message for the user and its cause. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
