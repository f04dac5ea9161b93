package org.muxplan.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Works a text editor on a model file. */
final class Texts {
  private static final List<ActionFactory> COMMANDS =
      List.of(
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND);

  private static final char REPLACEMENT = 0xfffd;

  private Texts() {}

  /** Puts the caret on a line, counted from 1, or the nearest one that there is. */
  static void showLine(ITextEditor editor, int line) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (document != null) {
      try {
        IRegion region =
            document.getLineInformation(
                Math.max(1, Math.min(line, document.getNumberOfLines())) - 1);
        editor.selectAndReveal(region.getOffset(), 0);
      } catch (BadLocationException e) {
        throw new IllegalStateException("The document lacks one of its own lines", e);
      }
    }
  }

  /** Whether some bytes of the file are no letters in the encoding that the editor assumes. */
  static boolean isGarbled(ITextEditor editor) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    return document != null && document.get().indexOf(REPLACEMENT) >= 0;
  }

  /** Opens the file of an editor in a text editor beside it. */
  static void open(IEditorPart beside, int line) {
    try {
      IEditorPart opened =
          beside
              .getSite()
              .getPage()
              .openEditor(
                  beside.getEditorInput(),
                  EditorsUI.DEFAULT_TEXT_EDITOR_ID,
                  true,
                  IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      if (opened instanceof ITextEditor text) {
        showLine(text, line);
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  /** Makes the workbench's edit commands act on the text. */
  static void install(ITextEditor editor, IActionBars bars) {
    COMMANDS.forEach(
        command -> bars.setGlobalActionHandler(command.getId(), editor.getAction(command.getId())));
    bars.updateActionBars();
  }
}
