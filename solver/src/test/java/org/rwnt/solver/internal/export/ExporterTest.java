package org.rwnt.solver.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rwnt.model.Formulation;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Method;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;
import org.rwnt.solver.oracle.SmallProblems.Costs;

class ExporterTest {
  private static final List<String> AWKWARD_NAMES =
      List.of(
          "PO-1042 A",
          "PO_1042_A",
          "PO 1042/A",
          "tür",
          "tur",
          "订单",
          "job6",
          "e1",
          "End",
          "1e5",
          "a\nEnd\n\\ * 'MARKER' \"x\": <= 3",
          "x".repeat(400),
          "x".repeat(400) + "y");

  @TempDir Path folder;

  /** An export with the optimum that its file must have. */
  private record Case(String name, Export export, double optimum) {
    String text(ExportFormat format) throws IOException {
      StringBuilder text = new StringBuilder();
      export.write(format, text);
      return text.toString();
    }

    @Override
    public String toString() {
      return name + ": " + export.description();
    }
  }

  @BeforeAll
  static void loadOrTools() {
    Backends.get("ortools");
  }

  static Stream<Case> cases() {
    List<Case> cases = new ArrayList<>();
    addCases(cases, "no jobs", Problem.builder().build());
    addCases(cases, "paint shop", SmallProblems.paintShop());
    Job late = Job.builder("late").window(0, 1).duration(2).pin(Pin.ACCEPT).build();
    addCases(cases, "infeasible", Problem.builder().job(late).build());
    addCases(cases, "epoch milliseconds", inEpochMilliseconds(SmallProblems.paintShop()));
    for (int seed = 0; seed < 8; seed++) {
      Costs costs = seed % 3 == 0 ? Costs.CENTS : Costs.WHOLE;
      addCases(
          cases,
          "seed " + seed,
          seed % 4 == 0
              ? SmallProblems.contested(seed, 4, costs)
              : SmallProblems.any(seed, 4, costs));
    }
    Export named = export(awkwardlyNamed(), SolveOptions.builder());
    double optimum = named.objective().orElseThrow();
    cases.add(new Case("names", named, optimum));
    cases.add(
        new Case("names", export(awkwardlyNamed(), SolveOptions.builder().planLimit(2)), optimum));
    Problem larger = Instances.draw(25, 10, 20, 1).toBuilder().budget(3).build();
    Export unproved = export(larger, SolveOptions.builder().gap(0.5).threads(1));
    assertThat(unproved.stopReason()).contains(StopReason.GAP_LIMIT);
    cases.add(new Case("cut short", unproved, unproved.objective().orElseThrow()));
    return cases.stream();
  }

  private static void addCases(List<Case> cases, String name, Problem problem) {
    if (Double.isFinite(Oracle.optimum(problem))) {
      cases.add(new Case(name, export(problem, SolveOptions.builder()), Oracle.optimum(problem)));
    }
    for (int plans = 1; plans <= 2; plans++) {
      Export export = export(problem, SolveOptions.builder().planLimit(plans));
      cases.add(new Case(name, export, Oracle.optimum(problem, plans)));
    }
    Problem calm = problem.toBuilder().budget(0).build();
    Export export = export(calm, SolveOptions.builder().method(Method.MILP));
    cases.add(new Case(name, export, Oracle.optimum(calm)));
  }

  private static Problem inEpochMilliseconds(Problem problem) {
    long hour = 3_600_000;
    long epoch = 1_800_000_000_123L;
    return SmallProblems.withEachJob(
        problem,
        job ->
            job.toBuilder()
                .window(epoch + hour * job.release(), epoch + hour * job.due())
                .duration(hour * job.duration())
                .repair(hour * job.repairTime().orElseThrow())
                .build());
  }

  /** Nested windows, so that names come in pairs too. One job can fail, so two plans are enough. */
  private static Problem awkwardlyNamed() {
    List<Job> jobs =
        IntStream.range(0, AWKWARD_NAMES.size())
            .mapToObj(
                i ->
                    Job.builder(AWKWARD_NAMES.get(i))
                        .window(i, 40 - i)
                        .duration(i == 11 ? 18 : 1)
                        .weight(10 + i)
                        .failureCost(i == 12 ? 8 : 0)
                        .group("résine 1")
                        .build())
            .toList();
    return Problem.builder().jobs(jobs).budget(1).groupBudget("résine 1", 0.5).build();
  }

  private static Export export(Problem problem, SolveOptions.Builder options) {
    return Exporter.export(Formulation.of(problem), options.build()).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void orToolsReadsTheMpsFileAndReachesTheOptimum(Case test) throws IOException {
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(test.text(ExportFormat.MPS))).isTrue();
    assertThat(model.numVariables()).isEqualTo(test.export.variables());
    assertThat(model.numConstraints()).isEqualTo(test.export.constraints());
    ModelSolver solver = new ModelSolver("scip");
    solver.setSolverSpecificParameters("separating/maxrounds = 0\nseparating/maxroundsroot = 0");
    boolean feasible = solver.solve(model) != SolveStatus.INFEASIBLE;
    assertOptimum(feasible ? solver.getObjectiveValue() : Double.POSITIVE_INFINITY, test);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void glpkAndCbcReadBothFormatsAndReachTheOptimum(Case test) throws Exception {
    assumeTrue(isInstalled("glpsol") && isInstalled("cbc"), "needs glpsol and cbc");
    for (ExportFormat format : ExportFormat.values()) {
      boolean lp = format == ExportFormat.LP;
      String file = lp ? "model.lp" : "model.mps";
      Files.writeString(folder.resolve(file), test.text(format));
      run("glpsol", lp ? "--lp" : "--freemps", file, "-o", "glpk.txt");
      assertOptimum(read("glpk.txt", "OPTIMAL\\s+Objective:\\s+cost = (\\S+)"), test);
      assertThat(run("cbc", file, "solve", "solution", "cbc.txt")).doesNotContain("###", "ERROR");
      assertOptimum(read("cbc.txt", "Optimal - objective value (\\S+)"), test);
    }
  }

  private static void assertOptimum(double found, Case test) {
    double tolerance = Double.isFinite(test.optimum) ? 1e-5 : 0;
    assertThat(found).isBetween(test.optimum - tolerance, test.optimum + tolerance);
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(path -> new File(path, program).canExecute());
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** The objective in a solution file, or infinity if it has no optimum. */
  private double read(String file, String pattern) throws IOException {
    Matcher found = Pattern.compile(pattern).matcher(Files.readString(folder.resolve(file)));
    Files.delete(folder.resolve(file));
    return found.find() ? Double.parseDouble(found.group(1)) : Double.POSITIVE_INFINITY;
  }

  @Test
  void namesStayReadableAndALegendGivesTheOriginals() throws IOException {
    Export export = export(awkwardlyNamed(), SolveOptions.builder().planLimit(1));
    String text = new Case("", export, 0).text(ExportFormat.LP);
    assertThat(text)
        .contains("reject(PO_1042_A)", "run(tur,End)", "\\ tur_4 is job \"t\\u00fcr\"")
        .contains("\\ resine_1 is group \"r\\u00e9sine 1\"")
        .doesNotContainPattern("[^ -~\n]|.{256}");
  }

  @Test
  void anInfeasibleProblemHasNoColumnsToExport() {
    Job late = Job.builder("late").window(0, 1).duration(2).pin(Pin.ACCEPT).build();
    Formulation formulation = Formulation.of(Problem.builder().job(late).build());
    assertThat(Exporter.export(formulation, SolveOptions.defaults())).isEmpty();
  }
}
