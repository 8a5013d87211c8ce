package org.rwnt.cli.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param line where its fence is, from 1
 * @param words what follows the fence: the language, then any marks
 */
record Block(int line, List<String> words, List<String> lines) {
  private static final Pattern FENCE = Pattern.compile("( *)(`{3,})(.*)");
  private static final Pattern NOT_RUN = Pattern.compile(" *<!-- not run: \\S.* -->");

  /** All but those that come after {@code <!-- not run: a reason -->}. */
  static List<Block> toRun(List<String> page) {
    List<Block> blocks = new ArrayList<>();
    boolean skip = false;
    for (int at = 0; at < page.size(); at++) {
      Matcher fence = FENCE.matcher(page.get(at));
      if (fence.matches()) {
        int line = at + 1;
        List<String> lines = new ArrayList<>();
        while (!page.get(++at).strip().equals(fence.group(2))) {
          lines.add(page.get(at).replaceFirst("^" + fence.group(1), ""));
        }
        if (!skip) {
          blocks.add(new Block(line, List.of(fence.group(3).strip().split(" +")), lines));
        }
      }
      skip = page.get(at).isBlank() ? skip : NOT_RUN.matcher(page.get(at)).matches();
    }
    return blocks;
  }

  String language() {
    return words.get(0);
  }

  /** The name under which later commands find it. */
  Optional<String> file() {
    return words.stream()
        .filter(word -> word.startsWith("file="))
        .map(w -> w.substring(5))
        .findAny();
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }
}
