package org.rwnt.ide.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How to run the solver.
 *
 * @param command the program and arguments that stand for {@code rwnt}
 * @param timeLimit in seconds
 * @param environment variables to add to the child's, such as {@code GUROBI_HOME}
 */
public record SolveSettings(
    List<String> command,
    String backend,
    OptionalDouble timeLimit,
    Map<String, String> environment) {}
