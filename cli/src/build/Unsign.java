import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Removes the signatures from the jars in a folder. The JVM checks a signed jar on every start and
 * cannot record its classes for a faster one, and Xtext and EMF are signed.
 */
final class Unsign {
  private Unsign() {}

  public static void main(String[] arguments) throws IOException {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
      for (Path jar : jars) {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
          unsign(zip.getPath("META-INF"));
        }
      }
    }
  }

  private static void unsign(Path metadata) throws IOException {
    List<Path> signatures;
    try (Stream<Path> files = Files.exists(metadata) ? Files.list(metadata) : Stream.empty()) {
      signatures = files.filter(file -> file.toString().matches(".*\\.(SF|RSA|DSA|EC)")).toList();
    }
    if (signatures.isEmpty()) {
      return;
    }
    for (Path signature : signatures) {
      Files.delete(signature);
    }
    Path file = metadata.resolve("MANIFEST.MF");
    Manifest manifest;
    try (InputStream in = Files.newInputStream(file)) {
      manifest = new Manifest(in);
    }
    manifest.getEntries().clear();
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }
}
