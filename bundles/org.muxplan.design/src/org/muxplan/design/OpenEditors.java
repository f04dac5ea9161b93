package org.muxplan.design;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.muxplan.design.Sirius.Editor;

/** Finds the editors that show a network. Use it on the UI thread. */
final class OpenEditors {
  private OpenEditors() {}

  static List<Editor> diagrams() {
    return all().flatMap(part -> Editor.of(part).stream()).toList();
  }

  static List<Editor> diagramsOf(IFile model) {
    return diagrams().stream().filter(editor -> model.equals(fileOf(editor))).toList();
  }

  /** The editors, other than diagrams of Sirius, with unsaved changes to a file. */
  static List<IEditorPart> unsavedOthers(IFile model) {
    return all()
        .filter(part -> part.isDirty() && model.equals(ResourceUtil.getFile(part.getEditorInput())))
        .toList();
  }

  static IFile fileOf(Editor editor) {
    return ModelReadings.fileOf(editor.network().eResource()).orElse(null);
  }

  private static Stream<IEditorPart> all() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(Objects::nonNull);
  }
}
