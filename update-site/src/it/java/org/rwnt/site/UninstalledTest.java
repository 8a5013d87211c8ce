package org.rwnt.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class UninstalledTest {
  @Test
  void eclipseRunsOnTheSameWorkspaceWithoutThePlugIn() throws Exception {
    assertThat(Platform.getBundle("org.rwnt.ui")).isNull();
    assertThat(Platform.getBundle("org.rwnt.runtime")).isNull();
    IFile model = Ide.project().getFile("hard.rwnt");
    assertThat(Platform.getContentTypeManager().findContentTypeFor(model.getName())).isNull();
    Ui.run(() -> IDE.openEditor(Ide.page(), model, "org.eclipse.ui.genericeditor.GenericEditor"));
    assertThat(Ui.get(Ide::text)).isEqualTo(Ide.hardModel());
  }
}
