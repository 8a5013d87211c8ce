package org.rwnt.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SharingTest {
  private static final OptionalInt ANY = OptionalInt.empty();

  @Property(seed = "1", tries = 200)
  void shardsDifferInSizeByAtMostOne(
      @ForAll @IntRange(min = 1, max = 3000) int cases,
      @ForAll @IntRange(min = 1, max = 100) int shards) {
    int[] sizes = new int[shards];
    IntStream.rangeClosed(1, cases).forEach(number -> sizes[Shard.of(number, shards) - 1]++);
    IntSummaryStatistics spread = Arrays.stream(sizes).summaryStatistics();
    assertThat(spread.getMax() - spread.getMin()).isLessThanOrEqualTo(1);
  }

  @Test
  void aHardCaseInEveryEighthRowDoesNotGoToOneOfEightShards() {
    int[] hard = new int[8];
    IntStream.rangeClosed(1, 800).forEach(model -> hard[Shard.of(8 * model, 8) - 1]++);
    assertThat(Arrays.stream(hard)).allMatch(count -> count > 70 && count < 130);
  }

  @Property(seed = "1", tries = 300)
  void workersTimesThreadsFitTheCores(
      @ForAll @IntRange(min = 1, max = 64) int cores,
      @ForAll @IntRange(max = 100) int cases,
      @ForAll @IntRange(max = 80) int workers,
      @ForAll @IntRange(max = 80) int threads) {
    Cores shared =
        Cores.share(
            cores,
            cases,
            workers == 0 ? ANY : OptionalInt.of(workers),
            threads == 0 ? ANY : OptionalInt.of(threads));
    assertThat(shared.workers() * shared.threads()).isBetween(1, cores);
  }

  @Test
  void noCoreIsLeftIdleUnasked() {
    assertThat(Cores.share(8, 100, ANY, ANY)).isEqualTo(new Cores(8, 1));
    assertThat(Cores.share(8, 2, ANY, ANY)).isEqualTo(new Cores(2, 4));
    assertThat(Cores.share(8, 100, OptionalInt.of(2), ANY)).isEqualTo(new Cores(2, 4));
    assertThat(Cores.share(8, 100, ANY, OptionalInt.of(4))).isEqualTo(new Cores(2, 4));
  }
}
