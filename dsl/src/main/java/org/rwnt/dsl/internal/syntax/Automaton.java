package org.rwnt.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.rwnt.dsl.internal.syntax.Token.Kind;

/**
 * The grammar, unfolded into a finite automaton. It knows exactly what is legal after any tokens,
 * which ANTLR's parser cannot tell, and it needs no memory for what it has read.
 */
public final class Automaton {
  private static final State START = new Automaton().unfold();

  /** Reads its keyword or one of its kinds. With neither, it is a fork that reads nothing. */
  private static final class Step {
    String keyword = "";
    List<Kind> kinds = List.of();
    String feature = "";
    final List<Step> next = new ArrayList<>();

    Step(Step... next) {
      this.next.addAll(List.of(next));
    }
  }

  private final Step end = new Step();
  private final Map<Set<Step>, State> states = new HashMap<>();

  private Automaton() {}

  /** The state before the first token. */
  public static State start() {
    return START;
  }

  private State unfold() {
    Step first = repeated(Grammars.access().getModelRule().getAlternatives(), end);
    return state(List.of(first));
  }

  private static Step repeated(AbstractElement element, Step next) {
    Step after = GrammarUtil.isMultipleCardinality(element) ? new Step(next) : next;
    Step body = once(element, after);
    if (GrammarUtil.isMultipleCardinality(element)) {
      after.next.add(0, body);
    }
    return GrammarUtil.isOptionalCardinality(element) ? new Step(body, next) : body;
  }

  private static Step once(AbstractElement element, Step next) {
    if (element instanceof Action) {
      return next;
    }
    if (element instanceof Assignment assignment) {
      return repeated(assignment.getTerminal(), next);
    }
    if (element instanceof CrossReference reference) {
      return repeated(reference.getTerminal(), next);
    }
    if (element instanceof RuleCall call) {
      return call(call, next);
    }
    if (element instanceof Group group) {
      Step first = next;
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        first = repeated(group.getElements().get(i), first);
      }
      return first;
    }
    if (element instanceof Alternatives alternatives) {
      Step fork = new Step();
      for (AbstractElement alternative : alternatives.getElements()) {
        fork.next.add(repeated(alternative, next));
      }
      return fork;
    }
    Step step = new Step(next);
    step.keyword = ((Keyword) element).getValue();
    return step;
  }

  private static Step call(RuleCall call, Step next) {
    String rule = call.getRule().getName();
    boolean name = rule.equals("Name");
    if (!name && !(call.getRule() instanceof TerminalRule)) {
      return repeated(call.getRule().getAlternatives(), next);
    }
    Step step = new Step(next);
    step.kinds = name ? List.of(Kind.WORD, Kind.STRING) : List.of(Kind.valueOf(rule));
    step.feature =
        GrammarUtil.containingRule(call).getName()
            + "."
            + GrammarUtil.containingAssignment(call).getFeature();
    return step;
  }

  private State state(List<Step> entries) {
    Set<Step> steps = new LinkedHashSet<>();
    gather(entries, steps);
    State known = states.get(steps);
    if (known != null) {
      return known;
    }
    State state = new State();
    states.put(steps, state);
    state.endsModel = steps.contains(end);
    for (Step step : steps) {
      if (!step.keyword.isEmpty()) {
        Kind kind = Scanner.at(step.keyword, 0).kind();
        state.afterKeyword.put(step.keyword, after(steps, kind, step.keyword));
      }
      for (Kind kind : step.kinds) {
        state.afterKind.put(kind, after(steps, kind, "\0"));
        state.features.add(step.feature);
      }
    }
    return state;
  }

  private State after(Set<Step> steps, Kind kind, String text) {
    List<Step> next = new ArrayList<>();
    for (Step step : steps) {
      if (step.keyword.equals(text) || step.kinds.contains(kind)) {
        next.addAll(step.next);
      }
    }
    return state(next);
  }

  private void gather(List<Step> entries, Set<Step> steps) {
    for (Step step : entries) {
      if (step.equals(end) || !step.keyword.isEmpty() || !step.kinds.isEmpty()) {
        steps.add(step);
      } else {
        gather(step.next, steps);
      }
    }
  }
}
