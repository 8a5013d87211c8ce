package org.rwnt.maven.internal;

import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.rwnt.report.internal.Numbers;

/** Reports the errors and warnings in the models, without solving them. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends ModelsMojo {
  @Override
  Work prepare(List<ModelFile> files) {
    return (file, model) ->
        say(file, Numbers.count(model.problem().jobs().size(), "job") + ", no errors");
  }
}
