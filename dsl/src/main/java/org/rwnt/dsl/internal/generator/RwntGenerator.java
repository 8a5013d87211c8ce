package org.rwnt.dsl.internal.generator;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.formulation.FormulationWriter;
import org.rwnt.dsl.internal.validation.CheckedModel;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;

/** Xtext's generator: compiles a model to the occurrence formulation that the solver runs on. */
public final class RwntGenerator extends AbstractGenerator {
  /** Compiles a model in which the validators found no error. */
  public static Formulation compile(CheckedModel model) {
    Problem.Builder problem = model.jobs().toProblem().budget(model.budget());
    String title = model.title();
    if (title != null) {
      problem.name(title);
    }
    model.groupBudgets().forEach(problem::groupBudget);
    model.scenarios().forEach(problem::scenario);
    return Formulation.of(problem.build());
  }

  /** Writes {@code NAME.colgen.json} for {@code NAME.rwnt}. */
  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    StringWriter json = new StringWriter();
    try {
      FormulationWriter.write(Document.of(resource).load().formulation(), json);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    String name = URI.decode(resource.getURI().trimFileExtension().lastSegment());
    files.generateFile(name + ".colgen.json", json.toString());
  }
}
