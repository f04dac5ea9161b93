package org.muxplan.ui.data;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.muxplan.ui.common.Form;
import org.muxplan.ui.common.Networks;

/** A field that picks one of the workspace's networks, at first the current one. */
final class NetworkChoice {
  private final List<IFile> files;
  private final Combo choice;

  NetworkChoice(Form form, String label, IStructuredSelection selection) {
    files =
        Stream.concat(Networks.current(selection).stream(), Networks.all().stream())
            .distinct()
            .toList();
    choice =
        form.choice(
            label,
            files.stream().map(file -> file.getFullPath().makeRelative().toString()).toList());
  }

  void setEnabled(boolean enabled) {
    choice.setEnabled(enabled);
  }

  /** Returns the network; an {@link IllegalArgumentException} says that there is none. */
  IFile file() {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("The workspace has no network yet. Create one first.");
    }
    return files.get(choice.getSelectionIndex());
  }
}
