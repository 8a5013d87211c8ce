package org.rwnt.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.io.InputException;
import org.rwnt.report.Reports;
import org.rwnt.report.internal.Samples.Sample;

class ReportFilesTest {
  private static final Sample SHOP = Samples.paintShop();

  @TempDir Path folder;

  private Path written(String name) {
    Path file = folder.resolve(name);
    Reports.write(file, SHOP.problem(), SHOP.result());
    return file;
  }

  @Test
  void theExtensionChoosesTheFormatInAnyCase() {
    assertThat(Reports.read(written("new/plan.json"))).isEqualTo(SHOP.result());
    assertThat(written("PLAN.HTML")).content(UTF_8).startsWith("<!DOCTYPE html>");
    assertThat(written("plan.csv")).content(UTF_8).startsWith("\uFEFFplan,job");
  }

  @Test
  void anotherExtensionIsRefusedAndNothingIsWritten() {
    assertThatThrownBy(() -> written("plan.pdf"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("plan.pdf: error:");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aResultOfAnotherProblemIsRefusedByName() {
    assertThatThrownBy(() -> Reports.text(Samples.infeasible().problem(), SHOP.result()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("\"doors\", which is not in the problem");
  }
}
