package org.rwnt.ide.internal.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Stands in for {@code rwnt solve}, to fail and to wait on cue; the backend's name is the cue. The
 * real command is tested in the module that builds it.
 */
public final class ScriptedSolver {
  private static final String RESULT =
      """
      { "format": "rwnt-result/1", "status": "%s", "budget": 1, "objective": 1, "bound": %s,
        "accepted": ["a"], "rejected": ["b"], "worstCase": {},
        "plans": [{ "share": 1, "outsourced": [],
                    "schedule": [{ "job": "a", "start": 0, "end": 5, "repair": false }] }],
        "method": "colgen", "backend": "ortools", "seconds": 0.01 }
      """;

  private ScriptedSolver() {}

  static List<String> command() throws Exception {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        Path.of(ScriptedSolver.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString(),
        ScriptedSolver.class.getName());
  }

  public static void main(String[] args) throws IOException {
    String cue =
        Arrays.stream(args).filter(a -> a.startsWith("--backend=")).findAny().orElseThrow();
    for (String argument : args) {
      if (argument.startsWith("--out=")) {
        Files.writeString(Path.of(argument.substring("--out=".length())), "<html>");
      }
    }
    switch (cue.substring("--backend=".length())) {
      case "slow" -> {
        System.err.println("{\"objective\":1,\"bound\":0.75,\"seconds\":0.1}");
        System.in.readAllBytes();
        System.out.println(RESULT.formatted("feasible", "0.75"));
        System.exit(130);
      }
      case "crash" -> Runtime.getRuntime().halt(134);
      case "babble" -> System.out.println("{ \"format\": ");
      case "unlicensed" -> {
        System.err.println("Picked up JAVA_TOOL_OPTIONS: -Xmx1g");
        System.err.println("no licence for " + String.join(" ", args));
        System.exit(3);
      }
      default -> System.out.println("[warning] from the JVM\n" + RESULT.formatted("optimal", "1"));
    }
  }
}
