package org.rwnt.dsl.internal.draft;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;

/**
 * A job as written in a model, a table or a published instance. A reader only understands the
 * spelling; whether the values are present, whole, in range and consistent is for the job rules,
 * which are the same for every input. A null clause was left out.
 *
 * @param place where the name stands
 * @param repairCost in a table it may stand without {@code repairTime}
 */
public record JobDraft(
    String name,
    Place place,
    @Nullable Clause<When> release,
    @Nullable Clause<When> due,
    @Nullable Clause<Length> duration,
    @Nullable Clause<BigDecimal> weight,
    @Nullable Clause<BigDecimal> failureCost,
    @Nullable Clause<Length> repairTime,
    @Nullable Clause<BigDecimal> repairCost,
    @Nullable Clause<BigDecimal> outsourceCost,
    @Nullable Clause<Pin> must,
    @Nullable Clause<String> group) {}
