package org.rwnt.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.wiring.BundleWiring;

/** What the other tests have left in the Eclipse around the plug-in. It runs last. */
class HostTest {
  @Test
  void theErrorLogHasNothingFromThePlugIn() throws IOException {
    assertThat(Ide.log()).doesNotContain("org.rwnt").doesNotContain("Unhandled event loop");
  }

  @Test
  void theUiThreadWasNeverSeenParsingOrWaitingForTheSolver() {
    assertThat(Sampler.SEEN)
        .anyMatch(method -> method.startsWith("org.rwnt.ui."))
        .filteredOn(
            method ->
                method.matches(
                    "org.antlr.*|.*(EditedModel.(findings|format|formulation|complete)|ChildSolve.solve)"))
        .isEmpty();
  }

  @Test
  void theEmbeddedLibrariesArePrivate() {
    for (String bundle : List.of("org.rwnt.runtime", "org.rwnt.ui")) {
      BundleWiring wiring = Platform.getBundle(bundle).adapt(BundleWiring.class);
      assertThat(wiring.getCapabilities("osgi.wiring.package"))
          .map(export -> (String) export.getAttributes().get("osgi.wiring.package"))
          .allMatch(name -> name.startsWith("org.rwnt."));
    }
  }

  /** An installed Xtext would find its own entries there replaced by classes it cannot use. */
  @Test
  void theHostsEmfKnowsNothingOfTheEmbeddedXtext() {
    assertThat(EPackage.Registry.INSTANCE.keySet())
        .isNotEmpty()
        .noneMatch(uri -> uri.contains("Xtext") || uri.contains("rwnt"));
    assertThat(Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap())
        .doesNotContainKeys("xtextbin", "rwnt");
  }

  /** The build checks that this process has ended with Eclipse. */
  @AfterAll
  static void leaveASolveRunning() throws IOException {
    Ide.open("hard.rwnt", Ide.hardModel());
    Ui.keys("ctrl+r");
    Ide.awaitResult("bound");
    Files.writeString(Driver.RESULTS.resolve("child.pid"), "" + Ide.solvers().get(0).pid());
  }
}
