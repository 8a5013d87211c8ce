package org.rwnt.dsl.internal.validation;

import java.util.List;
import java.util.Optional;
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

/** What every validator works on. A place is looked up only if something is reported there. */
record Context(Model model, SourceText source, Findings findings) {
  Place place(EObject object) {
    return (severity, code, message) ->
        place(Nodes.region(object)).diagnostic(severity, code, message);
  }

  Place place(EObject object, EStructuralFeature feature) {
    return (severity, code, message) ->
        place(Nodes.region(object, feature)).diagnostic(severity, code, message);
  }

  /** The first word of a statement. */
  Place keyword(EObject statement) {
    return (severity, code, message) -> {
      int offset = Nodes.region(statement).getOffset();
      int length = Scanner.at(source.text(), offset).length();
      return source.diagnostic(severity, offset, length, code, message);
    };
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
