package org.rwnt.solver.gurobi.simulated;

public final class GRBException extends Exception {
  private static final long serialVersionUID = 1;
  private final int code;

  GRBException(String message, int code) {
    super(message);
    this.code = code;
  }

  static void require(boolean condition, String otherwise) throws GRBException {
    if (!condition) {
      throw new GRBException(otherwise, 10003);
    }
  }

  public int getErrorCode() {
    return code;
  }
}
