package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step.Action;

/** The first few jobs that a plan treats in one way, and how many more there are. */
record Names(String action, List<String> names, String more) {
  private static final int MOST = 8;

  /** What sets a plan apart: its repairs and its outsourcing. */
  static List<Names> of(PricedPlan plan) {
    List<Names> lists = new ArrayList<>();
    for (Action action : List.of(Action.REPAIR, Action.OUTSOURCE)) {
      List<String> all = plan.names(action);
      if (!all.isEmpty()) {
        String more = all.size() > MOST ? Integer.toString(all.size() - MOST) : "";
        lists.add(new Names(action.word(), all.stream().limit(MOST).toList(), more));
      }
    }
    return lists;
  }
}
