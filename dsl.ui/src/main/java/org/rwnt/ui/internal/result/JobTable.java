package org.rwnt.ui.internal.result;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.rwnt.ui.internal.result.Answer.Decision;

/** The accepted and the rejected jobs. Rows are filled as they come into sight. */
final class JobTable {
  private final Table table;
  private List<Decision> decisions = List.of();

  JobTable(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    table = new Table(frame, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    for (String title : List.of("Job", "Decision", "Worst case")) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(title);
      layout.setColumnData(column, new ColumnWeightData(1, 80));
    }
    table.getColumn(2).setToolTipText("The job's failure level in the worst case");
    table.addListener(
        SWT.SetData,
        event -> {
          Decision decision = decisions.get(event.index);
          ((TableItem) event.item)
              .setText(new String[] {decision.job(), decision.verdict(), decision.worstCase()});
        });
  }

  Table control() {
    return table;
  }

  /** Reports the name of the job on which an event of this type occurs. */
  void on(int eventType, Consumer<String> listener) {
    table.addListener(
        eventType,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            listener.accept(decisions.get(table.getSelectionIndex()).job());
          }
        });
  }

  void show(List<Decision> shown) {
    table.removeAll();
    decisions = shown;
    table.setItemCount(shown.size());
  }
}
