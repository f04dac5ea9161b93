package org.muxplan.ui.editor.outline;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.muxplan.ui.editor.session.Session;

/** Lists the elements of the network, and shares its selection with the editor. */
public final class OutlinePage extends ContentOutlinePage {
  private static final int MOST_SHOWN = 40;

  private final Session session;
  private final Consumer<List<?>> reveal;
  private final BiConsumer<IActionBars, Control> installActions;
  private boolean syncing;
  private int elements;

  /**
   * Creates the page.
   *
   * @param reveal selects and shows elements in the editor
   * @param installActions gives the view and its tree the editor's commands
   */
  public OutlinePage(
      Session session, Consumer<List<?>> reveal, BiConsumer<IActionBars, Control> installActions) {
    this.session = session;
    this.reveal = reveal;
    this.installActions = installActions;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    OutlineContent content = new OutlineContent(session);
    tree.setUseHashlookup(true);
    tree.setContentProvider(content);
    tree.setLabelProvider(content.labels());
    tree.setInput(session);
    showAdditions();
    tree.addSelectionChangedListener(
        event ->
            sync(() -> reveal.accept(Arrays.asList(event.getStructuredSelection().toArray()))));
    session.follow(tree.getControl(), change -> sync(() -> changed(change)));
    sync(() -> changed(Session.Change.SELECTION));
    installActions.accept(getSite().getActionBars(), tree.getControl());
  }

  private void changed(Session.Change change) {
    if (change == Session.Change.MODEL || change == Session.Change.RESULTS) {
      getTreeViewer().refresh();
      showAdditions();
    } else if (change == Session.Change.SELECTION) {
      List<EObject> shown =
          session.selected().size() <= MOST_SHOWN ? session.selected() : List.of();
      getTreeViewer().setSelection(new StructuredSelection(shown), true);
    }
  }

  /** Opens the groups of a small network whenever it has grown. */
  private void showAdditions() {
    int before = elements;
    elements = session.network().eContents().size();
    if (elements > before && elements <= MOST_SHOWN) {
      getTreeViewer().expandAll();
    }
  }

  /** Keeps the tree and the editor from echoing each other's selection. */
  private void sync(Runnable work) {
    if (!syncing) {
      syncing = true;
      try {
        work.run();
      } finally {
        syncing = false;
      }
    }
  }
}
