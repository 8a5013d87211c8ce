package org.rwnt.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Problem;

/** Fills the templates. Every value is escaped, except the page's own style and script. */
public final class Pages {
  private static final Mustache.Compiler TEMPLATES =
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withEscaper(text -> Escapers.HTML.escape(Printable.line(text)))
          .withLoader(name -> new StringReader(resource(name + ".mustache")));

  private static final String STYLE = resource("page.css") + resource("charts.css");
  private static final String SCRIPT = resource("report.js");

  record Page(
      String title,
      String style,
      String styleHash,
      String script,
      String scriptHash,
      Object body) {}

  private Pages() {}

  /** Renders the template of that name. */
  public static String render(String template, Problem problem, Object body) {
    String title = problem.name().filter(name -> !name.isBlank()).orElse("Order acceptance");
    return TEMPLATES
        .loadTemplate(template)
        .execute(new Page(title, STYLE, hash(STYLE), SCRIPT, hash(SCRIPT), body));
  }

  /** A browser hashes text with plain line feeds, whatever the checkout made of them. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
