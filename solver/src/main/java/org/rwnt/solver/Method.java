package org.rwnt.solver;

import java.util.Locale;

/** A way to the optimum. */
public enum Method {
  /** Branch-and-price with a labelling algorithm for pricing. The fastest. */
  COLGEN,
  /** Branch-and-price with the paper's MILP for pricing. */
  COLGEN_MILP,
  /** One compact MILP. It needs a plan limit, or budget 0. */
  MILP;

  /** The name in JSON and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
