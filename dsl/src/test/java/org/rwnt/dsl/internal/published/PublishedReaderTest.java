package org.rwnt.dsl.internal.published;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.dsl.internal.Damage;
import org.rwnt.dsl.internal.DraftText;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;

class PublishedReaderTest {
  private static final String VALID = "2\n1 2 30 4 5 6 7\n8.5 0 20 10 0 1e2 90\n";
  private static final List<String> JOBS =
      List.of("j1|2|30|4|1|6|5||7||", "j2|0|20|10|8.5|100|0||90||");

  private static List<String> read(byte[] bytes) {
    return DraftText.of(PublishedReader.read(SourceText.decode("i.txt", bytes)));
  }

  @Test
  void theColumnsAreThePapers() {
    assertThat(read(VALID.getBytes(UTF_8))).isEqualTo(JOBS);
  }

  @Test
  void encodingAndSpacingChangeNothing() {
    String spaced = "\r\n " + VALID.replace(" ", "\u00A0\t").replace("\n", " \r\n\r\n");
    for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
      assertThat(read(spaced.getBytes(charset))).isEqualTo(JOBS);
    }
    assertThat(read(VALID.strip().replace('\n', '\r').getBytes(UTF_8))).isEqualTo(JOBS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                            | 1:1 | the file is empty
          job,due                       | 1:1 | expected the number of jobs
          1 2 3 4 5 6 7                 | 1:1 | expected the number of jobs
          99999999999                   | 1:1 | the limit of 10000
          2/1 2 3 4 5 6 7               | 1:1 | says 2 jobs, but the file has 1
          1/1 2 3 4 5 6 7/1 2 3 4 5 6 7 | 3:1 | says 1 job, but there are more
          1/1 2 3 4 5 6                 | 2:1 | needs 7 numbers, but this line has 6
          1/1 2 3 4 5 6 7 8 9           | 2:1 | needs 7 numbers, but this line has more
          1/1 2 NaN 4 5 6 7             | 2:5 | the due of job j1 is not a number: "NaN"
          1/1,5 2 3 4 5 6 7             | 2:1 | the weight of job j1 is not a number
          """)
  void aWrongShapeIsRefusedAtItsPlace(String lines, String place, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("i.txt:" + place + ": error:")
        .hasMessageContaining(cause);
  }

  @Test
  void noDamageCrashesTheReader() {
    byte[] valid = VALID.getBytes(UTF_8);
    Damage.survives(3000, random -> Damage.mutate(valid, random), PublishedReaderTest::read);
  }
}
