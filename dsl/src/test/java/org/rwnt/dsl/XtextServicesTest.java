package org.rwnt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.dsl.internal.RwntLanguage;
import org.rwnt.dsl.internal.rwnt.Failure;

/** The language through Xtext's own interfaces. */
class XtextServicesTest {
  @TempDir Path folder;

  private static <T> T service(Class<T> type) {
    return RwntLanguage.injector().getInstance(type);
  }

  private Resource load(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("my shop.rwnt"), text);
    XtextResourceSet resources = service(XtextResourceSet.class);
    return resources.getResource(URI.createFileURI(file.toString()), true);
  }

  @Test
  void theLinkerResolvesOwnAndImportedJobs() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "job,release,due,duration\nPO.1,0,9,2\n");
    Resource resource =
        load(
            "jobs from \"t.csv\" job job {} scenario s { job fails 1 \"PO.1\" fails 1 x fails 1 }");
    assertThat(EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Failure.class))
        .extracting(failure -> failure.getJob().getName())
        .containsExactly("job", "PO.1", null);
  }

  @Test
  void theValidatorSpeaksTheUsersWords() throws IOException {
    Resource resource = load("job a {\n  durtion 1 }");
    assertThat(
            service(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .extracting(Issue::getCode, Issue::getLineNumber, Issue::getColumn, Issue::getLength)
        .containsExactly(tuple("unknown-word", 2, 3, 7));
  }

  @Test
  void theGeneratorWritesAFormulationThatOpensAgain() throws IOException {
    InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
    service(GeneratorDelegate.class).generate(load(Texts.RICH), files, new GeneratorContext());
    Path compiled = folder.resolve("out.colgen.json");
    Files.writeString(compiled, files.readTextFile("my shop.colgen.json"));
    assertThat(Models.load(compiled).problem()).isEqualTo(Texts.problem(Texts.RICH));
  }
}
