package org.rwnt.cli.internal.batch;

import java.util.Optional;
import org.rwnt.io.internal.Printable;

/**
 * What all the lines of one batch have in common, across shards and restarts.
 *
 * @param list the fingerprint of the case list
 * @param cases the length of the whole list
 * @param options the options that shape the answers, as they would be typed
 */
public record Origin(String list, int cases, String options) {
  /** Why results of the other origin may not be mixed with these, if they may not. */
  Optional<String> objectionTo(Origin other) {
    if (!list.equals(other.list) || cases != other.cases) {
      return Optional.of("this result is from another case list, or the list has changed since");
    }
    if (!options.equals(other.options)) {
      return Optional.of(
          "this result was solved with other options: \""
              + Printable.line(other.options)
              + "\", not \""
              + Printable.line(options)
              + '"');
    }
    return Optional.empty();
  }
}
