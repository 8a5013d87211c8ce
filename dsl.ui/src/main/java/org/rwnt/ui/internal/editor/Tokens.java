package org.rwnt.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rwnt.ide.internal.services.Highlight;
import org.rwnt.ide.internal.services.Span;

/** The highlights of the last analysis, moved along with typing until the next one arrives. */
final class Tokens {
  private List<Highlight> tokens = List.of();

  /** Follows an edit. What is typed inside a token, or at its end, takes its colour. */
  void edit(int offset, int removed, int inserted) {
    int shift = inserted - removed;
    List<Highlight> moved = new ArrayList<>(tokens.size());
    for (Highlight token : tokens) {
      int start = token.span().start();
      int end = token.span().end();
      if (end < offset) {
        moved.add(token);
      } else if (start >= offset + removed) {
        moved.add(new Highlight(new Span(start + shift, end + shift), token.kind()));
      } else if (start < offset) {
        int last = end >= offset + removed ? end + shift : offset;
        moved.add(new Highlight(new Span(start, last), token.kind()));
      } else if (end > offset + removed) {
        moved.add(new Highlight(new Span(offset + inserted, end + shift), token.kind()));
      }
    }
    tokens = moved;
  }

  /** Takes new highlights, and returns a stretch outside which nothing needs repainting. */
  Optional<Span> replace(List<Highlight> fresh) {
    List<Highlight> old = tokens;
    tokens = fresh;
    int shorter = Math.min(old.size(), fresh.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(fresh.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
      tail++;
    }
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (List<Highlight> list : List.of(old, fresh)) {
      if (head + tail < list.size()) {
        start = Math.min(start, list.get(head).span().start());
        end = Math.max(end, list.get(list.size() - 1 - tail).span().end());
      }
    }
    return start < end ? Optional.of(new Span(start, end)) : Optional.empty();
  }

  /** The highlights in a stretch, cut to fit it. */
  List<Highlight> within(int start, int end) {
    List<Highlight> found = new ArrayList<>();
    for (Highlight token : tokens) {
      int from = Math.max(start, token.span().start());
      int to = Math.min(end, token.span().end());
      if (from < to) {
        found.add(new Highlight(new Span(from, to), token.kind()));
      }
    }
    return found;
  }
}
