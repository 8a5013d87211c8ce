package org.rwnt.dsl.internal.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.util.ITextRegion;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rwnt.Model;
import org.rwnt.dsl.internal.syntax.Nodes;
import org.rwnt.dsl.internal.syntax.Scanner;
import org.rwnt.io.internal.SourceText;

/** What every validator works on. */
final class Context {
  private final Model model;
  private final SourceText source;
  private final Findings findings;

  /** Looked up only for a diagnostic, and only once: thousands may point back to one place. */
  private final Map<List<EObject>, ITextRegion> regions = new ConcurrentHashMap<>();

  Context(Model model, SourceText source, Findings findings) {
    this.model = model;
    this.source = source;
    this.findings = findings;
  }

  Model model() {
    return model;
  }

  Findings findings() {
    return findings;
  }

  Place place(EObject object) {
    return (severity, code, message) -> place(region(object)).diagnostic(severity, code, message);
  }

  Place place(EObject object, EStructuralFeature feature) {
    return (severity, code, message) ->
        place(
                regions.computeIfAbsent(
                    List.of(object, feature), key -> Nodes.region(object, feature)))
            .diagnostic(severity, code, message);
  }

  /** The first word of a statement. */
  Place keyword(EObject statement) {
    return (severity, code, message) -> {
      int offset = region(statement).getOffset();
      int length = Scanner.at(source.text(), offset).length();
      return source.diagnostic(severity, offset, length, code, message);
    };
  }

  private ITextRegion region(EObject object) {
    return regions.computeIfAbsent(List.of(object), key -> Nodes.region(object));
  }

  private Place place(ITextRegion region) {
    return Place.of(source, region.getOffset(), region.getLength());
  }

  <T> List<T> statements(Class<T> type) {
    return model.getStatements().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The first statement of a kind that a model has only once. Any others are reported. */
  <T extends EObject> Optional<T> single(Class<T> type, String what, String remedy) {
    List<T> all = statements(type);
    for (int i = 1; i < all.size(); i++) {
      repeated(
          Codes.REPEATED_STATEMENT,
          "the model already has " + what,
          keyword(all.get(i)),
          keyword(all.get(0)),
          remedy);
    }
    return all.stream().findFirst();
  }

  void repeated(String code, String message, Place again, Place first, String remedy) {
    String hint = "The other is at " + Findings.where(first, again) + ". " + remedy;
    findings.error(again, code, message, hint);
  }
}
