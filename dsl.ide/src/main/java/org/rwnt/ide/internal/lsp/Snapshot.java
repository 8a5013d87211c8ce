package org.rwnt.ide.internal.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Edit;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.io.internal.SourceText;

/** One version of a document, which turns the protocol's positions into offsets and back. */
final class Snapshot {
  private final String uri;
  private final @Nullable Integer version;
  private final Optional<Path> file;
  private final SourceText lines;
  private final EditedModel model;

  Snapshot(String uri, @Nullable Integer version, String text) {
    this.uri = uri;
    this.version = version;
    file = FileUris.path(uri);
    lines = SourceText.of(uri, text);
    model = EditedModel.of(text, file.orElse(null));
  }

  String uri() {
    return uri;
  }

  @Nullable Integer version() {
    return version;
  }

  Optional<Path> file() {
    return file;
  }

  EditedModel model() {
    return model;
  }

  /** The same text, with its tables yet to be read. */
  Snapshot reread() {
    return new Snapshot(uri, version, lines.text());
  }

  Snapshot changed(@Nullable Integer newVersion, List<TextDocumentContentChangeEvent> changes) {
    SourceText now = lines;
    for (TextDocumentContentChangeEvent change : changes) {
      String text = change.getText();
      if (change.getRange() != null) {
        text = Edit.apply(now.text(), List.of(new Edit(span(now, change.getRange()), text)));
      }
      now = SourceText.of(uri, text);
    }
    return new Snapshot(uri, newVersion, now.text());
  }

  int offset(Position position) {
    return offset(lines, position);
  }

  Span span(Range range) {
    return span(lines, range);
  }

  Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }

  private static Span span(SourceText lines, Range range) {
    int one = offset(lines, range.getStart());
    int other = offset(lines, range.getEnd());
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  /** A position past the end of its line, or of the text, means that end. */
  private static int offset(SourceText lines, Position position) {
    String text = lines.text();
    if (position.getLine() >= lines.line(text.length())) {
      return text.length();
    }
    int start = lines.offset(position.getLine() + 1, 1);
    int at = start;
    while (at - start < position.getCharacter()
        && at < text.length()
        && text.charAt(at) != '\n'
        && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
