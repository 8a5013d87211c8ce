package org.rwnt.dsl.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/** Seeded damage to valid files, which a reader must read or refuse, but survive. */
public final class Damage {
  private static final List<String> PIECES =
      List.of(
          "\"",
          ",",
          ";",
          ":",
          ".",
          "-",
          "/",
          "\t",
          "\n",
          "\r",
          " ",
          "0",
          "9",
          "e9",
          "1e999",
          "{",
          "}",
          "[",
          "]",
          "null",
          "none",
          "99999999999999999999",
          "NaN",
          "€",
          "\u00A0",
          "\uFEFF",
          "=",
          "'",
          "\\",
          "h",
          "\u001B",
          "٣",
          "(",
          ")");

  private Damage() {}

  /** A copy with one to three pieces overwritten, inserted, removed or repeated. */
  public static byte[] mutate(byte[] valid, Random random) {
    byte[] bytes = valid;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int span = Math.min(bytes.length - at, 1 + random.nextInt(random.nextBoolean() ? 2 : 20));
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      byte[] piece = PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8);
      switch (random.nextInt(12)) {
        case 0 -> span = bytes.length - at;
        case 1 -> out.write(random.nextInt(256));
        case 2, 3 -> out.write(bytes, random.nextInt(bytes.length - span + 1), span);
        case 4, 5 -> out.writeBytes(piece);
        case 6, 7, 8 -> out.writeBytes(new byte[0]);
        default -> {
          out.writeBytes(piece);
          span = 0;
        }
      }
      out.write(bytes, at + span, bytes.length - at - span);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  /** Requires both outcomes to occur, and each refusal to name a file and to be printable. */
  public static void survives(int tries, Function<Random, byte[]> damaged, Consumer<byte[]> read) {
    int refused = 0;
    for (int seed = 0; seed < tries; seed++) {
      byte[] bytes = damaged.apply(new Random(seed * 1_000_003L));
      try {
        read.accept(bytes);
      } catch (InputException e) {
        refused++;
        assertThat(e.diagnostics()).anyMatch(Diagnostic::isError);
        for (Diagnostic diagnostic : e.diagnostics()) {
          assertThat(diagnostic.file()).isNotEmpty();
          assertThat(diagnostic.render()).doesNotContain("\u001B", "Exception");
        }
      } catch (RuntimeException crash) {
        throw new AssertionError("seed " + seed + ":\n" + new String(bytes, UTF_8), crash);
      }
    }
    assertThat(refused).isStrictlyBetween(0, tries);
  }
}
