package org.rwnt.dsl.internal.validation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.rules.ResolvedJobs;
import org.rwnt.dsl.internal.scoping.Declarations;

/**
 * What the validators understood of a model. It is whole only if they found no error.
 *
 * @param budget the overall one, after the caller's has replaced the model's
 */
public record CheckedModel(
    @Nullable String title,
    double budget,
    Map<String, Double> groupBudgets,
    ResolvedJobs jobs,
    Map<String, Map<String, Double>> scenarios,
    List<Import> imports,
    Declarations declarations) {}
