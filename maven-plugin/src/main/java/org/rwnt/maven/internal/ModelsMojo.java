package org.rwnt.maven.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.Models;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.solver.SolverException;

/** Finds and loads the models. One bad model fails the build only after the rest were tried. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
abstract class ModelsMojo extends AbstractMojo {
  private static final int MOST_ERRORS_REPEATED = 20;

  /** The folder that holds the models. */
  @Parameter(property = "rwnt.sourceDirectory", defaultValue = "${project.basedir}/src/main/rwnt")
  File sourceDirectory;

  /** The models to use, as Ant patterns from the source folder. By default, every .rwnt file. */
  @Parameter(property = "rwnt.includes")
  List<String> includes = List.of();

  /** The models to leave out, as Ant patterns from the source folder. */
  @Parameter(property = "rwnt.excludes")
  List<String> excludes = List.of();

  /** Replaces the overall budget of every model. */
  @Parameter(property = "rwnt.budget")
  @Nullable Double budget;

  /** Fails the build on a warning about a model. */
  @Parameter(property = "rwnt.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /** Does nothing. */
  @Parameter(property = "rwnt.skip", defaultValue = "false")
  boolean skip;

  /** A goal's work on one model. It reports a fault in that model as an {@link InputException}. */
  interface Work {
    void on(ModelFile file, LoadedModel model);
  }

  /** Checks the goal's parameters, throwing {@link IllegalArgumentException} for a bad one. */
  abstract Work prepare(List<ModelFile> files);

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    List<ModelFile> files =
        ModelFile.find(
            sourceDirectory, includes.isEmpty() ? List.of("**/*.rwnt") : includes, excludes);
    if (files.isEmpty()) {
      getLog().info("No models in " + sourceDirectory);
    }
    try {
      forEach(files, loadOptions(), prepare(files));
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (SolverException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  /** Logs a line about a model. */
  final void say(ModelFile file, String text) {
    getLog().info(Printable.line(file.name() + ": " + text));
  }

  private LoadOptions loadOptions() {
    LoadOptions.Builder options = LoadOptions.builder();
    if (budget != null) {
      options.budget(budget);
    }
    return options.build();
  }

  private void forEach(List<ModelFile> files, LoadOptions options, Work work)
      throws MojoFailureException {
    List<String> errors = new ArrayList<>();
    int failed = 0;
    for (ModelFile file : files) {
      try {
        work.on(file, load(file, options));
      } catch (InputException e) {
        e.diagnostics().forEach(this::log);
        e.diagnostics().stream().filter(Diagnostic::isError).forEach(d -> errors.add(d.headline()));
        failed++;
      }
    }
    if (failed > 0) {
      List<String> first = errors.subList(0, Math.min(errors.size(), MOST_ERRORS_REPEATED));
      throw new MojoFailureException(
          failed + " of " + files.size() + " models failed:\n" + String.join("\n", first));
    }
  }

  private LoadedModel load(ModelFile file, LoadOptions options) {
    LoadedModel model = Models.load(file.path(), options);
    List<Diagnostic> found = model.diagnostics().stream().map(this::strictly).toList();
    if (found.stream().anyMatch(Diagnostic::isError)) {
      throw new InputException(found);
    }
    found.forEach(this::log);
    return model;
  }

  private Diagnostic strictly(Diagnostic diagnostic) {
    return failOnWarning && diagnostic.severity() == Severity.WARNING
        ? diagnostic.toBuilder().severity(Severity.ERROR).build()
        : diagnostic;
  }

  private void log(Diagnostic diagnostic) {
    if (diagnostic.isError() || isNew(diagnostic)) {
      diagnostic
          .render()
          .lines()
          .forEach(
              switch (diagnostic.severity()) {
                case ERROR -> getLog()::error;
                case WARNING -> getLog()::warn;
                case NOTE -> getLog()::info;
              });
    }
  }

  /**
   * A project's goals share one context, so that the second does not repeat the first's warning.
   */
  @SuppressWarnings("unchecked")
  private boolean isNew(Diagnostic diagnostic) {
    Map<Object, Object> logged = getPluginContext();
    return logged.putIfAbsent(diagnostic.headline(), true) == null;
  }
}
