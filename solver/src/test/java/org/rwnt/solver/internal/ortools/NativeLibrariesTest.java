package org.rwnt.solver.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.solver.Method;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.oracle.SmallProblems;

/** Each test starts new JVMs, because one loads the libraries only once. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class NativeLibrariesTest {
  @TempDir Path folder;

  /** Uses GLOP and SCIP, so anything that either prints shows in the output. */
  static final class Child {
    public static void main(String[] arguments) {
      SolveOptions options = SolveOptions.builder().method(Method.MILP).planLimit(2).build();
      System.out.print(
          Math.round(Solver.solve(SmallProblems.paintShop(), options).objective().orElseThrow()));
    }
  }

  @Test
  void killedAndSimultaneousRunsLeaveOneCopyInARelativeCache() throws Exception {
    Map<String, String> variables = Map.of("RWNT_CACHE", "my cache");
    Process killed = start(variables, "tmp");
    while (killed.isAlive() && libraries("my cache").isEmpty()) {
      Thread.sleep(5);
    }
    killed.destroyForcibly().waitFor();
    Process first = start(variables, "tmp");
    Process second = start(variables, "tmp");
    assertSolved(first);
    assertSolved(second);
    assertThat(files(folder)).noneMatch(name -> name.startsWith("partial"));
    assertThat(files(folder)).doesNotHaveDuplicates().containsAll(libraries("my cache"));
  }

  @Test
  void unusableCachesGiveWayToARelativeTemporaryFolder() throws Exception {
    Files.createFile(folder.resolve("file"));
    Path shared = Files.createDirectory(folder.resolve("shared"));
    Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertSolved(start(Map.of("RWNT_CACHE", "shared", "HOME", folder + "/file"), "tmp"));
    assertThat(libraries("shared")).isEmpty();
    assertThat(libraries("tmp")).isNotEmpty();
  }

  private Process start(Map<String, String> variables, String temporary) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            Child.class.getName());
    builder.environment().clear();
    builder.environment().putAll(variables);
    return builder.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  private static void assertSolved(Process process) throws IOException, InterruptedException {
    assertThat(new String(process.getInputStream().readAllBytes())).isEqualTo("54");
    assertThat(process.waitFor()).isZero();
  }

  private List<String> libraries(String cache) {
    return files(folder.resolve(cache)).stream().filter(name -> name.startsWith("lib")).toList();
  }

  /** The names of the files below a folder, which may be changing. */
  private static List<String> files(Path path) {
    List<String> names = new ArrayList<>();
    String[] children = path.toFile().list();
    if (children != null) {
      Stream.of(children).forEach(child -> names.addAll(files(path.resolve(child))));
    } else if (Files.exists(path)) {
      names.add(path.getFileName().toString());
    }
    return names;
  }
}
