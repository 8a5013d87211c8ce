package org.rwnt.solver.internal.colgen;

import org.rwnt.solver.internal.colgen.DualSearch.Point;
import org.rwnt.solver.internal.search.Column;

/**
 * The master's duals jump about, so pricing is done part of the way back to the best ones so far
 * (Wentges). How far is set by the slope of the bound along that line (Pessoa, Sadykov, Uchoa and
 * Vanderbeck). Any duals give a valid bound, and the master's own are tried when these fail.
 */
final class Smoothing {
  /** The part of the way back, from 0.2 to 0.95. */
  private double pull = 0.5;

  Duals between(Duals master, Duals centre) {
    return master.towards(centre, pull);
  }

  /** Adjusts the pull, given the cheapest column at the point between. */
  void learn(Point between, Point master, Column cheapest) {
    double here = between.rest().value + between.prices().cost(cheapest);
    double there = master.rest().value + master.prices().cost(cheapest);
    pull =
        there > here
            ? Math.max(0.2, pull - 0.1 * (1.1 - pull))
            : Math.min(0.95, pull + 0.1 * (1 - pull));
  }
}
