package org.rwnt.solver.internal.pricing;

import java.util.List;
import org.rwnt.solver.internal.search.Column;

/**
 * What pricing found.
 *
 * @param columns some columns that cost less than the threshold, cheapest first
 * @param bound proved: no column costs less. It reaches the cheapest column's cost, or the
 *     threshold if there is no such column, when the search was complete
 */
public record Priced(List<Column> columns, double bound) {}
