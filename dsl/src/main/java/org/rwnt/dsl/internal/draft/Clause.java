package org.rwnt.dsl.internal.draft;

import java.util.Optional;

/**
 * Something that a job states about itself.
 *
 * @param value empty for an opt-out: {@code no repair}, or {@code none} in a cell
 */
public record Clause<T>(Optional<T> value, Place place) {
  public static <T> Clause<T> of(T value, Place place) {
    return new Clause<>(Optional.of(value), place);
  }

  public static <T> Clause<T> optOut(Place place) {
    return new Clause<>(Optional.empty(), place);
  }
}
