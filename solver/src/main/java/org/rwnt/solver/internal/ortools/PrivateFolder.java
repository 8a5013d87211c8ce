package org.rwnt.solver.internal.ortools;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;

/** Folders whose content no other user can replace, so that code may be loaded from them. */
final class PrivateFolder {
  private static final int WRITABLE_BY_OTHERS = 0b010_010;
  private static final int STICKY = 1 << 9;

  private PrivateFolder() {}

  /** Makes the folder if need be and returns its real path, or says why it cannot be trusted. */
  static Path open(Path folder) throws IOException {
    if (!FileSystems.getDefault().supportedFileAttributeViews().contains("unix")) {
      // On Windows the cache and the temporary folder both lie in the user's own profile.
      return Files.createDirectories(folder).toRealPath();
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    Path real = folder.toRealPath();
    UserPrincipal user = user();
    UserPrincipal root = Files.getOwner(real.resolve("/"));
    for (Path step = real; step != null; step = step.getParent()) {
      UserPrincipal owner = Files.getOwner(step);
      if (!owner.equals(user) && !owner.equals(root)) {
        throw new IOException(step + " belongs to another user");
      }
      int mode = (Integer) Files.getAttribute(step, "unix:mode");
      // In a sticky folder such as /tmp, others can add entries but not replace ours.
      boolean shielded = (mode & STICKY) != 0 && !step.equals(real);
      if ((mode & WRITABLE_BY_OTHERS) != 0 && !shielded) {
        throw new IOException("other users can write to " + step);
      }
    }
    return real;
  }

  /** Works for a container's user too, who may have no name. */
  static UserPrincipal user() throws IOException {
    Path process = Path.of("/proc/self");
    if (Files.isDirectory(process)) {
      return Files.getOwner(process);
    }
    return FileSystems.getDefault()
        .getUserPrincipalLookupService()
        .lookupPrincipalByName(System.getProperty("user.name"));
  }
}
