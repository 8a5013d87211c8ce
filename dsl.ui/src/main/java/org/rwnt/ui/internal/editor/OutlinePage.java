package org.rwnt.ui.internal.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.WorkbenchViewerSetup;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ide.internal.services.Symbol;
import org.rwnt.ui.internal.Documents;
import org.rwnt.ui.internal.check.Analysis;
import org.rwnt.ui.internal.check.OpenModel;

/** The Outline view's page for a model. */
final class OutlinePage extends ContentOutlinePage {
  /** An entry by its place in the tree, which typing does not change, so it stays expanded. */
  private record Node(@Nullable Node parent, int index) {}

  private final ITextEditor editor;
  private List<Symbol> symbols = List.of();

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    WorkbenchViewerSetup.setupViewer(tree);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(this);
    Runnable detach =
        Attachment.follow(
            editor.getAdapter(ITextViewer.class),
            document -> List.of(OpenModel.watch(document, this::show)));
    tree.getControl().addDisposeListener(event -> detach.run());
  }

  private void show(Analysis analysis) {
    List<Symbol> old = symbols;
    symbols = analysis.outline();
    List<Integer> changed =
        IntStream.range(0, Math.min(old.size(), symbols.size()))
            .filter(index -> !looksAlike(old.get(index), symbols.get(index)))
            .boxed()
            .toList();
    if (old.size() != symbols.size() || changed.size() > 1) {
      getTreeViewer().refresh();
    } else {
      changed.forEach(index -> getTreeViewer().refresh(new Node(null, index)));
    }
  }

  private static boolean looksAlike(Symbol one, Symbol other) {
    List<Symbol> children = one.children();
    return one.name().equals(other.name())
        && one.detail().equals(other.detail())
        && children.size() == other.children().size()
        && IntStream.range(0, children.size())
            .allMatch(index -> looksAlike(children.get(index), other.children().get(index)));
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    // A refresh can change the selection too, and must not move the caret of someone typing.
    if (getControl().isFocusControl()
        && event.getStructuredSelection().getFirstElement() instanceof Node node) {
      Symbol symbol = symbol(node);
      if (symbol != null) {
        Span name = symbol.nameSpan();
        editor.selectAndReveal(name.start(), name.length());
      }
    }
  }

  private @Nullable Symbol symbol(Node node) {
    List<Symbol> siblings = below(node.parent());
    return node.index() < siblings.size() ? siblings.get(node.index()) : null;
  }

  private List<Symbol> below(@Nullable Node node) {
    if (node == null) {
      return symbols;
    }
    Symbol symbol = symbol(node);
    return symbol == null ? List.of() : symbol.children();
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object element) {
      Node parent = element instanceof Node node ? node : null;
      return IntStream.range(0, below(parent).size()).mapToObj(i -> new Node(parent, i)).toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof Node node ? node.parent() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof Node node && !below(node).isEmpty();
    }
  }

  private final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      Symbol symbol = element instanceof Node node ? symbol(node) : null;
      return symbol == null
          ? new StyledString()
          : new StyledString(symbol.name())
              .append("  " + symbol.detail(), StyledString.QUALIFIER_STYLER);
    }
  }

  /** Gives the page to the editors of models, and to no others. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      return adaptable instanceof ITextEditor editor
              && editor.getEditorInput() != null
              && Documents.isModel(editor.getEditorInput().getName())
              && editor.getAdapter(ITextViewer.class) != null
          ? type.cast(new OutlinePage(editor))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }
}
