package org.rwnt.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  @ParameterizedTest
  @CsvSource({"wieght,weight", "WINDOW,window", "durtion,duration", "jbo,job", "colour,", "x,"})
  void onlyANearWordIsSuggested(String word, String meant) {
    List<String> words = List.of("job", "window", "weight", "duration");
    assertThat(Suggestions.nearest(word, words).orElse(null)).isEqualTo(meant);
  }
}
