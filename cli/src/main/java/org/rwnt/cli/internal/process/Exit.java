package org.rwnt.cli.internal.process;

/** The exit statuses. */
public final class Exit {
  public static final int DONE = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int FAILED = 3;
  public static final int INTERRUPTED = 130;

  private Exit() {}
}
