package org.rwnt.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Proposal;

/** Completion and hover. */
final class Assistance {
  /** All that Markdown could take for markup, or for the start of a link. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_{}\\[\\]<>#!|~&$@]|:(?=//)|(?<=www)\\.");

  private Assistance() {}

  static List<CompletionItem> complete(Snapshot document, Position caret, boolean snippets) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : document.model().complete(document.offset(caret))) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(
          switch (proposal.kind()) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case JOB -> CompletionItemKind.Variable;
            case GROUP -> CompletionItemKind.Enum;
            case FILE -> CompletionItemKind.File;
            case COLUMN -> CompletionItemKind.Field;
          });
      item.setDocumentation(proposal.documentation());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      // An editor matches this against the replaced text, which may start with a quotation mark.
      boolean quoted = document.model().text().startsWith("\"", proposal.span().start());
      item.setFilterText(quoted ? proposal.text() : proposal.label());
      item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      String text = snippets ? proposal.snippet() : proposal.text();
      item.setTextEdit(Either.forLeft(new TextEdit(document.range(proposal.span()), text)));
      items.add(item);
    }
    return items;
  }

  static @Nullable Hover hover(Snapshot document, Position pointer, boolean markdown) {
    return document
        .model()
        .hover(document.offset(pointer))
        .map(
            hover ->
                new Hover(
                    markdown
                        ? markdown(hover.title(), hover.paragraphs())
                        : plain(hover.title(), hover.paragraphs()),
                    document.range(hover.span())))
        .orElse(null);
  }

  private static MarkupContent plain(String title, List<String> paragraphs) {
    return new MarkupContent(
        MarkupKind.PLAINTEXT, title + "\n\n" + String.join("\n\n", paragraphs));
  }

  private static MarkupContent markdown(String title, List<String> paragraphs) {
    String body = paragraphs.stream().map(Assistance::escape).collect(Collectors.joining("\n\n"));
    return new MarkupContent(MarkupKind.MARKDOWN, "**" + escape(title) + "**\n\n" + body);
  }

  private static String escape(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }
}
