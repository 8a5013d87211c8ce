package org.rwnt.solver.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.internal.backend.Backends.Availability;

class BackendsTest {
  @Test
  void orToolsIsAlwaysAvailable() {
    assertThat(Backends.list())
        .filteredOn(Availability::available)
        .extracting(Availability::name)
        .containsExactly("ortools");
  }

  @Test
  void anUnknownNameIsRefusedWithTheChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Backends.get("cplex"))
        .withMessageContaining("Choose from: ortools");
  }

  @Test
  void gurobiWithoutItsModuleIsUnavailableAndNotReplaced() {
    assertThatThrownBy(() -> Backends.get("gurobi"))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("rwnt-solver-gurobi");
  }
}
