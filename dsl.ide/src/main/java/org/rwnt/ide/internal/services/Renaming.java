package org.rwnt.ide.internal.services;

import static org.rwnt.io.internal.Printable.quote;

import java.util.List;
import java.util.Optional;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Scanner;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.dsl.internal.validation.Import;
import org.rwnt.io.internal.SourceText;

/** Renames a job or a group everywhere, or not at all. */
final class Renaming {
  private final Analysis analysis;
  private final Mentions mentions;

  Renaming(Analysis analysis) {
    this.analysis = analysis;
    mentions = new Mentions(analysis);
  }

  Mention target(int offset) throws RenameRefusal {
    if (!analysis.document().syntaxErrors().isEmpty()) {
      throw new RenameRefusal("Mend the syntax errors first: they may hide a use of the name.");
    }
    Mention target =
        mentions
            .at(offset)
            .orElseThrow(() -> new RenameRefusal("Only a job or a group can be renamed."));
    Optional<Import> table = mentions.table(target.name(), target.group());
    if (table.isPresent()) {
      String path = quote(table.get().statement().getPath());
      throw new RenameRefusal(quote(target.name()) + " stands in " + path + ". Rename it there.");
    }
    if (mentions.declaration(target.name(), target.group()).isEmpty()) {
      throw new RenameRefusal(quote(target.name()) + " is not declared in this model.");
    }
    return target;
  }

  List<Edit> edits(int offset, String typed) throws RenameRefusal {
    Mention target = target(offset);
    String name = meant(SourceText.trim(typed));
    if (SourceText.trim(name).isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
      throw new RenameRefusal("A name must not be empty, and must fit on one line.");
    }
    if (!name.equals(target.name()) && mentions.declaration(name, target.group()).isPresent()) {
      String kind = target.group() ? "group" : "job";
      throw new RenameRefusal("There is already a " + kind + " called " + quote(name) + ".");
    }
    return mentions.like(target).stream().map(one -> edit(one.span(), Names.write(name))).toList();
  }

  /** A string may stand against its neighbours, but a bare word would merge with them. */
  private Edit edit(Span span, String written) {
    boolean merges = isWordPart(span.start() - 1) || isWordPart(span.end());
    return new Edit(span, merges ? Names.quote(Names.read(written)) : written);
  }

  private boolean isWordPart(int offset) {
    String text = analysis.text();
    return offset < text.length() && Character.isUnicodeIdentifierPart(text.charAt(offset));
  }

  /** The name may be typed with or without its quotation marks. */
  private static String meant(String typed) {
    List<Token> tokens = Scanner.tokens(typed);
    boolean quoted = tokens.size() == 1 && tokens.get(0).kind() == Token.Kind.STRING;
    return quoted ? Names.read(typed) : Names.normal(typed);
  }
}
