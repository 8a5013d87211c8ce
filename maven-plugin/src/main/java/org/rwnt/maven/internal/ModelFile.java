package org.rwnt.maven.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.util.DirectoryScanner;

/**
 * A model in the source folder.
 *
 * @param name its path from that folder
 */
record ModelFile(Path path, String name) {
  /** The models that match, in the order of their names; none if the folder does not exist. */
  static List<ModelFile> find(File folder, List<String> includes, List<String> excludes) {
    if (!folder.isDirectory()) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder);
    scanner.setIncludes(includes.toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .sorted()
        .map(name -> new ModelFile(folder.toPath().resolve(name), name))
        .toList();
  }

  /** The name without its extension, which all its outputs start with. */
  String stem() {
    return name.replaceFirst("(?i)(\\.colgen)?\\.[^./\\\\]+$", "");
  }
}
