package org.muxplan.ui.data;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.ui.common.Destination;
import org.muxplan.ui.common.Form;
import org.muxplan.ui.common.FormPage;
import org.muxplan.ui.common.Networks;

/** What to import, and whether into a new network or one that exists. */
final class ImportFilesPage extends FormPage {
  private final IStructuredSelection selection;
  private Text first;
  private Text second;
  private Destination destination;
  private Button merge;
  private NetworkChoice existing;

  ImportFilesPage(IStructuredSelection selection) {
    super("Files", "Import SNDlib, GraphML or GML files, or CSV tables of links and of demands.");
    this.selection = selection;
  }

  @Override
  protected void createFields(Form form) {
    first = form.file("F&ile:", SWT.OPEN, "a topology, or a table of links or demands");
    second = form.file("&Second file:", SWT.OPEN, "optional, such as a table of demands");
    destination = new Destination(form, selection);
    merge = form.check("&Add to an existing network instead", false);
    existing = new NetworkChoice(form, "Net&work:", selection);
  }

  @Override
  protected void check() {
    destination.setEnabled(!merges());
    existing.setEnabled(merges());
    destination.propose(
        Networks.stem(files().get(0).getFileName().toString()) + "." + ModelFiles.EXTENSION);
    target();
  }

  List<Path> files() {
    Path main = TypedPaths.input(first.getText());
    return second.getText().isBlank()
        ? List.of(main)
        : List.of(main, TypedPaths.input(second.getText()));
  }

  boolean merges() {
    return merge.getSelection();
  }

  IFile target() {
    return merges() ? existing.file() : destination.file();
  }
}
