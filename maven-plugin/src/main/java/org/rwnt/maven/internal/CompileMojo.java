package org.rwnt.maven.internal;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.internal.formulation.FormulationWriter;
import org.rwnt.io.internal.AtomicFile;

/** Writes each model's occurrence formulation as NAME.colgen.json. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class CompileMojo extends WritingMojo {
  @Override
  Work prepare(List<ModelFile> files) {
    requireOwnOutputs(files);
    return this::compile;
  }

  private void compile(ModelFile file, LoadedModel model) {
    Path output = output(file, model, ".colgen.json");
    Stamp stamp = stamp(model, "", output);
    if (!force && stamp.isCurrent()) {
      say(file, "up to date");
      return;
    }
    AtomicFile.write(output, writer -> FormulationWriter.write(model.formulation(), writer));
    stamp.save();
    say(file, "compiled to " + output);
  }
}
