package org.muxplan.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.muxplan.model.Element;
import org.muxplan.ui.editor.session.Actions;
import org.muxplan.ui.editor.session.Session;

/** Undo, redo, delete, rename and select all, for the editor and the views that show its model. */
final class EditActions {
  private final Session session;
  private final CommandStack stack;
  private final Action undo;
  private final Action redo;
  private final Action delete;
  private final Action rename;
  private final Action selectAll;
  private final Display display;

  EditActions(
      Widget owner,
      Session session,
      Consumer<Element> renamer,
      Supplier<List<? extends Element>> all) {
    this.session = session;
    display = owner.getDisplay();
    stack = session.domain().getCommandStack();
    undo = action("&Undo", ActionFactory.UNDO, this::undo);
    redo = action("&Redo", ActionFactory.REDO, stack::redo);
    delete =
        action(
            "&Delete",
            ActionFactory.DELETE,
            () -> unlessTyping(EditActions::deleteForwards, this::delete));
    rename =
        action(
            "Re&name",
            ActionFactory.RENAME,
            () -> renamer.accept(session.selected(Element.class).get(0)));
    selectAll =
        action(
            "Select &All",
            ActionFactory.SELECT_ALL,
            () -> unlessTyping(Text::selectAll, () -> session.select(all.get())));
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    undo.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_TOOL_UNDO));
    redo.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_TOOL_REDO));
    delete.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_TOOL_DELETE));
    session.follow(owner, change -> update());
    update();
  }

  /** Makes the workbench's Undo and Redo act on the model. */
  void installUndo(IActionBars bars) {
    install(bars, undo, redo);
  }

  /** Makes all of the workbench's edit commands act on the model. */
  void install(IActionBars bars) {
    install(bars, undo, redo, delete, rename, selectAll);
  }

  private static void install(IActionBars bars, Action... actions) {
    for (Action action : actions) {
      bars.setGlobalActionHandler(action.getId(), action);
    }
    bars.updateActionBars();
  }

  void fill(IMenuManager menu) {
    menu.add(undo);
    menu.add(redo);
    menu.add(new Separator());
    menu.add(rename);
    menu.add(delete);
  }

  /** Deletes the selection with what depends on it. */
  void delete() {
    session.applyTyping();
    session.execute(session.edits().delete(session.selected(Element.class)));
  }

  private void undo() {
    session.applyTyping();
    stack.undo();
  }

  private void unlessTyping(Consumer<Text> inField, Runnable onModel) {
    if (display.getFocusControl() instanceof Text text) {
      inField.accept(text);
    } else {
      onModel.run();
    }
  }

  private static void deleteForwards(Text text) {
    if (text.getSelectionCount() == 0) {
      text.setSelection(text.getCaretPosition(), text.getCaretPosition() + 1);
    }
    text.insert("");
  }

  private void update() {
    undo.setEnabled(stack.canUndo() || session.isTyping());
    undo.setText(
        stack.canUndo() && !session.isTyping()
            ? "&Undo " + stack.getUndoCommand().getLabel()
            : "&Undo");
    redo.setEnabled(stack.canRedo() && !session.isTyping());
    redo.setText(stack.canRedo() ? "&Redo " + stack.getRedoCommand().getLabel() : "&Redo");
    delete.setEnabled(!session.selected().isEmpty());
    rename.setEnabled(session.selected().size() == 1);
  }

  private static Action action(String label, ActionFactory kind, Runnable work) {
    Action action = Actions.of(label, work);
    action.setId(kind.getId());
    action.setActionDefinitionId(kind.getCommandId());
    return action;
  }
}
