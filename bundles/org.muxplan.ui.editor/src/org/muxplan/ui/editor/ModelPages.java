package org.muxplan.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.muxplan.model.Element;
import org.muxplan.model.Link;
import org.muxplan.model.Node;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.presentation.scene.Scene;
import org.muxplan.ui.editor.diagram.DiagramPage;
import org.muxplan.ui.editor.session.Actions;
import org.muxplan.ui.editor.session.Session;
import org.muxplan.ui.editor.traffic.TrafficPage;

/** The Diagram and Traffic pages of an editor, with the commands and menus that they share. */
final class ModelPages {
  static final int DIAGRAM = 0;
  static final int TRAFFIC = 1;

  private final MultiPageEditorPart editor;
  private final Session session;
  private final DiagramPage diagram;
  private final TrafficPage traffic;
  private final EditActions actions;
  private final MenuManager menu = new MenuManager();
  private final IntConsumer turnTo;

  ModelPages(
      MultiPageEditorPart editor,
      Composite parent,
      Session session,
      Supplier<Path> file,
      IntConsumer turnTo) {
    this.editor = editor;
    this.session = session;
    this.turnTo = turnTo;
    diagram = new DiagramPage(parent, session, file);
    actions = new EditActions(parent, session, this::rename, this::all);
    traffic = new TrafficPage(parent, session, actions::delete, this::showsProperties);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    editor.getEditorSite().registerContextMenu(NetworkEditor.ID, menu, session, false);
    Menu popup = menu.createContextMenu(parent);
    diagram.control().setMenu(popup);
    traffic.tables().forEach(table -> table.setMenu(popup));
    parent.addListener(SWT.Dispose, event -> menu.dispose());
  }

  DiagramPage diagram() {
    return diagram;
  }

  TrafficPage traffic() {
    return traffic;
  }

  EditActions actions() {
    return actions;
  }

  /** Selects elements and turns to a page that shows the first; the focus stays where it is. */
  void reveal(List<?> elements) {
    session.select(elements);
    if (session.selected().isEmpty()) {
      return;
    }
    EObject first = session.selected().get(0);
    boolean drawn = diagram.reveal(first);
    if (first instanceof Node || first instanceof Link) {
      turnTo.accept(DIAGRAM);
    } else if (!drawn) {
      turnTo.accept(TRAFFIC);
    }
  }

  /** Gives the Outline the editor's commands, and its tree a menu of them. */
  void installInOutline(IActionBars bars, Control tree) {
    actions.install(bars);
    MenuManager items = new MenuManager();
    actions.fill(items);
    tree.setMenu(items.createContextMenu(tree));
    tree.addListener(SWT.Dispose, event -> items.dispose());
  }

  private boolean showsProperties() {
    IWorkbenchPage page = editor.getSite().getPage();
    IViewReference reference = page.findViewReference(IPageLayout.ID_PROP_SHEET);
    IViewPart view = reference == null ? null : reference.getView(false);
    return view != null
        && page.isPartVisible(view)
        && page.getPartState(reference) != IWorkbenchPage.STATE_MINIMIZED;
  }

  private boolean isOnDiagram() {
    return editor.getActivePage() == DIAGRAM;
  }

  private List<? extends Element> all() {
    return isOnDiagram() ? Scene.nodesOf(session.network()) : traffic.all();
  }

  private void rename(Element element) {
    editor.getSite().getPage().activate(editor);
    if (!(isOnDiagram() && diagram.rename(element))) {
      InputDialog dialog =
          new InputDialog(editor.getSite().getShell(), "Rename", "Name:", element.getLabel(), null);
      if (dialog.open() == Window.OK) {
        session.execute(session.edits().rename(element, dialog.getValue()));
      }
    }
  }

  private void fill(IMenuManager items) {
    actions.fill(items);
    items.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    items.add(new Separator());
    if (isOnDiagram()) {
      diagram.fill(items);
      items.add(new Separator());
    }
    items.add(
        Actions.of(
            "Open as &Text",
            () ->
                Texts.open(
                    editor,
                    ModelFiles.lineOf((EObject) session.getSelection().getFirstElement()))));
    items.add(Actions.of("Show P&roperties", this::showProperties));
  }

  private void showProperties() {
    try {
      editor.getSite().getPage().showView(IPageLayout.ID_PROP_SHEET);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }
}
