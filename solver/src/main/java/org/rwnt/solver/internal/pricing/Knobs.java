package org.rwnt.solver.internal.pricing;

/** Experiments. */
public final class Knobs {
  public static final int B = (int) get("b", 0);
  public static final double[] STAT = new double[32];

  public static double get(String name, double fallback) {
    String v = System.getProperty(name);
    return v == null ? fallback : Double.parseDouble(v);
  }

  public static void add(int i, long since) {
    STAT[i] += (System.nanoTime() - since) * 1e-9;
    STAT[16 + i]++;
  }
}
