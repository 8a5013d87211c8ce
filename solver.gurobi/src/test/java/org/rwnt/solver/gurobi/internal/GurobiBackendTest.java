package org.rwnt.solver.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.LinearProgram;
import org.rwnt.solver.gurobi.simulated.GRB;
import org.rwnt.solver.gurobi.simulated.GRBEnv;
import org.rwnt.solver.internal.Instances;

@Timeout(120)
class GurobiBackendTest {
  private static final Path JAR = Gurobis.HOME.resolve("lib/gurobi.jar");

  @TempDir Path folder;

  @Test
  void withoutAJarTheSolveFailsAndSaysWhereToPutIt() throws Exception {
    assertThat(solveInNewJvm("", Map.of()))
        .startsWith("Gurobi's jar was not found")
        .contains("GUROBI_HOME", "CLASSPATH");
  }

  @Test
  void withoutALicenceTheRealGurobiUnderItsHomeSaysSoAndPrintsNothing() throws Exception {
    assertThat(solveInNewJvm("", Map.of("GUROBI_HOME", Gurobis.HOME.toString())))
        .startsWith("Gurobi 12.0.3 has no valid licence")
        .endsWith("set GRB_LICENSE_FILE to it.");
  }

  @Test
  void theRealGurobiIsFoundOnTheClassPathToo() throws Exception {
    assertThat(solveInNewJvm(File.pathSeparator + JAR, Map.of()))
        .startsWith("Gurobi 12.0.3 has no valid licence");
  }

  /** Returns all that the process prints, which native code could add to. */
  private String solveInNewJvm(String moreClassPath, Map<String, String> variables)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path") + moreClassPath,
            Child.class.getName());
    builder.environment().keySet().removeIf(n -> n.equals("GUROBI_HOME") || n.contains("JAVA_"));
    builder.environment().put("GRB_LICENSE_FILE", folder.resolve("none.lic").toString());
    builder.environment().putAll(variables);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(output).isEqualTo(3);
    return output;
  }

  static final class Child {
    public static void main(String[] arguments) {
      try {
        Solver.solve(Instances.draw(3, 5, 5, 1), SolveOptions.builder().backend("gurobi").build());
      } catch (SolverException e) {
        System.out.print(e.getMessage());
        System.exit(3);
      }
    }
  }

  @Test
  void theRealApiHasEveryMemberInUseAndTheAssumedConstants() throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {JAR.toUri().toURL()}, Gurobis.NOTHING)) {
      assertThat(Installation.find(loader, null).version).isEqualTo("12.0.3");
      Class<?> grb = loader.loadClass("com.gurobi.gurobi.GRB");
      Map<String, Object> assumed =
          Map.ofEntries(
              Map.entry("INFINITY", GurobiApi.INFINITY),
              Map.entry("OPTIMAL", GurobiModel.OPTIMAL),
              Map.entry("INFEASIBLE", 3),
              Map.entry("INF_OR_UNBD", 4),
              Map.entry("TIME_LIMIT", 9),
              Map.entry("INTERRUPTED", 11),
              Map.entry("ERROR_SIZE_LIMIT_EXCEEDED", 10010),
              Map.entry("CONTINUOUS", 'C'),
              Map.entry("INTEGER", 'I'),
              Map.entry("LESS_EQUAL", '<'),
              Map.entry("GREATER_EQUAL", '>'),
              Map.entry("EQUAL", '='));
      for (var constant : assumed.entrySet()) {
        assertThat(grb.getField(constant.getKey()).get(null)).isEqualTo(constant.getValue());
      }
    }
  }

  @Test
  void aWrongHomeIsNamed() throws IOException {
    Path jar = folder.resolve("lib/gurobi.jar");
    assertThatThrownBy(() -> Installation.find(Gurobis.NOTHING, folder.toString()))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("there is no " + jar);
    Files.createDirectories(jar.getParent());
    Files.writeString(jar, "not a jar");
    assertThatThrownBy(() -> Installation.find(Gurobis.NOTHING, folder.toString()))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(jar + " is not Gurobi's jar");
  }

  @Test
  void environmentsAreReusedAndThenDisposedOf() throws InterruptedException {
    GurobiBackend backend = Gurobis.simulated();
    int starts = GRB.STARTS.get();
    for (int i = 0; i < 50; i++) {
      try (LinearProgram lp = backend.newLinearProgram();
          IntegerProgram milp = backend.newIntegerProgram()) {
        assertThat(GRB.OPEN.get()).isGreaterThanOrEqualTo(4);
      }
    }
    assertThat(GRB.STARTS.get() - starts).isLessThan(10);
    awaitDisposal();
  }

  @Test
  void anEnvironmentThatCannotStartIsDisposedOf() throws InterruptedException {
    GRBEnv.licensed = false;
    try {
      assertThatThrownBy(Gurobis.simulated()::version).hasMessageContaining("no valid licence");
    } finally {
      GRBEnv.licensed = true;
    }
    awaitDisposal();
  }

  /** The class's time-out fails a test in which something stays open. */
  private static void awaitDisposal() throws InterruptedException {
    while (GRB.OPEN.get() > 0) {
      Thread.sleep(50);
    }
    assertThat(GRB.OPEN.get()).isZero();
  }
}
