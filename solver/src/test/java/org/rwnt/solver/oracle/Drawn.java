package org.rwnt.solver.oracle;

import java.util.function.LongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import org.rwnt.model.Problem;
import org.rwnt.solver.oracle.SmallProblems.Costs;

/** {@link SmallProblems} for {@code @ForAll(supplier = …)}. */
public abstract class Drawn implements ArbitrarySupplier<Problem> {
  private final LongFunction<Problem> draw;

  protected Drawn(LongFunction<Problem> draw) {
    this.draw = draw;
  }

  @Override
  public Arbitrary<Problem> get() {
    return Arbitraries.randomValue(random -> draw.apply(random.nextLong()));
  }

  /** Up to five jobs of any kind. */
  public static final class Five extends Drawn {
    public Five() {
      super(seed -> SmallProblems.any(seed, 5));
    }
  }

  /** Up to seven jobs of any kind. */
  public static final class Seven extends Drawn {
    public Seven() {
      super(seed -> SmallProblems.any(seed, 7));
    }
  }

  /** Five jobs whose best answer tends to have many plans. */
  public static final class Contested extends Drawn {
    public Contested() {
      super(
          seed ->
              SmallProblems.contested(
                  seed, 5, Costs.values()[Math.floorMod(seed, Costs.values().length)]));
    }
  }
}
