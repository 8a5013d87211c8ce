package org.rwnt.cli.internal.options;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.Method;
import org.rwnt.solver.SolveOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to search for, and by which method. */
public final class SearchOptions {
  @Option(
      names = "--plans",
      paramLabel = "K",
      converter = Values.Count.class,
      description = "Commit to at most K plans in advance.")
  private @Nullable Integer plans;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = MethodName.class,
      description = "colgen (the default), colgen-milp or milp. None changes the optimum.")
  private Method method = Method.COLGEN;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      converter = Values.Fraction.class,
      description = "Stop once (objective - bound) / objective is at most this.")
  private double gap;

  @Mixin private EffortOptions effort = new EffortOptions();

  public EffortOptions effort() {
    return effort;
  }

  /** The options, with the whole time limit. */
  public SolveOptions.Builder builder() {
    SolveOptions.Builder options = effort.builder().method(method).gap(gap);
    return plans == null ? options : options.planLimit(plans);
  }

  static final class MethodName implements ITypeConverter<Method> {
    @Override
    public Method convert(String text) {
      Map<String, Method> methods =
          Stream.of(Method.values()).collect(Collectors.toMap(Method::id, method -> method));
      return Values.choice(text, methods);
    }
  }
}
