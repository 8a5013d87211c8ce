package org.rwnt.maven.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Parameter;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.io.internal.AtomicFile;

/** A goal that writes files for each model, unless they are up to date. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
abstract class WritingMojo extends ModelsMojo {
  /** Where the outputs go, in the same subfolders as the models. */
  @Parameter(property = "rwnt.outputDirectory", defaultValue = "${project.build.directory}/rwnt")
  File outputDirectory;

  /** Does the work again even if nothing has changed. */
  @Parameter(property = "rwnt.force", defaultValue = "false")
  boolean force;

  @Parameter(defaultValue = "${project.build.directory}/maven-status/rwnt", readonly = true)
  File stampDirectory;

  @Parameter(defaultValue = "${plugin.version}", readonly = true)
  String version;

  /** Refuses models that would overwrite each other's outputs. */
  static void requireOwnOutputs(List<ModelFile> files) {
    Map<String, ModelFile> byStem = new HashMap<>();
    for (ModelFile file : files) {
      ModelFile other = byStem.put(file.stem(), file);
      if (other != null) {
        throw new IllegalArgumentException(
            other.name() + " and " + file.name() + " would have the same outputs. Exclude one.");
      }
    }
  }

  /** One of a model's outputs, which is never one of its inputs. */
  final Path output(ModelFile file, LoadedModel model, String suffix) {
    Path output = outputDirectory.toPath().resolve(file.stem() + suffix);
    AtomicFile.check(output, model.files());
    return output;
  }

  /** The stamp of these outputs. The options are all that decides them besides the model. */
  final Stamp stamp(LoadedModel model, String options, Path... outputs) {
    String recipe = String.join("\n", version, options, model.problem().toString());
    return new Stamp(stampDirectory.toPath(), recipe, model.files(), List.of(outputs));
  }
}
