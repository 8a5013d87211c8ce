package org.rwnt.solver.internal.search;

import java.util.List;

/**
 * An accepted set with its plans and the proof of its worst-case cost, as {@link Evaluation} finds
 * it.
 *
 * @param shares one for each plan, positive, adding up to 1
 * @param worstCase a failure level for each job
 */
public record Answer(
    boolean[] accepted,
    List<Column> plans,
    double[] shares,
    double[] worstCase,
    double objective) {}
