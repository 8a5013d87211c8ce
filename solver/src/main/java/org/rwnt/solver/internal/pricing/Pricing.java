package org.rwnt.solver.internal.pricing;

import java.util.List;
import org.rwnt.solver.internal.search.Column;

/** Finds cheap columns of one instance. One thread uses it at a time. */
public interface Pricing extends AutoCloseable {
  /**
   * Looks for columns that cost less than {@code threshold}, which may be infinite. It returns soon
   * after the solve's control says stop, or when memory runs short, with whatever bound it has
   * proved by then.
   */
  Priced price(Prices prices, double threshold, Effort effort);

  /** Names columns that are cheap at the prices to come. Pricing may start from them. */
  default void suggest(List<Column> columns) {}

  @Override
  default void close() {}

  /** How much a call must establish. */
  enum Effort {
    /** Some columns if they are easy to find; it may miss them all. */
    QUICK,
    /** Like {@link #ANY}, but it may give up where the proof is hard. */
    FAIR,
    /** Some columns, or the proof that there is none. */
    ANY,
    /** The cheapest column, or the proof that there is none. */
    BEST
  }
}
