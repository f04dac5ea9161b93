package org.muxplan.ui.data;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.muxplan.ui.common.Background;
import org.muxplan.ui.common.Errors;
import org.muxplan.ui.common.Prose;
import org.muxplan.ui.common.Work;

/**
 * A wizard's last page. It does the slow part each time it is shown, and the wizard can finish only
 * with what it shows.
 *
 * @param <R> what the work finds
 */
abstract class PreviewPage<R> extends WizardPage {
  private Prose prose;
  private R result;

  PreviewPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
    setPageComplete(false);
  }

  /** Reads the pages before, and returns the work. */
  abstract Work<R> work() throws CoreException;

  /** Shows a result in whatever {@link #createMore} made, and returns the page's text. */
  abstract List<Prose.Paragraph> describe(R found);

  /** Adds widgets under the text. */
  void createMore(Composite body) {}

  /** Empties those widgets. */
  void clearMore() {}

  final R result() {
    return result;
  }

  @Override
  public final void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    prose = new Prose(body);
    createMore(body);
    setControl(body);
  }

  @Override
  public final void setVisible(boolean visible) {
    super.setVisible(visible);
    result = null;
    setPageComplete(false);
    setErrorMessage(null);
    prose.show("");
    clearMore();
    if (visible) {
      // Later, as the wizard is still turning the page and would undo what the run does to it.
      getControl().getDisplay().asyncExec(this::compute);
    }
  }

  private void compute() {
    if (getControl().isDisposed() || !isCurrentPage()) {
      return;
    }
    try {
      result = Work.in(getContainer(), "Reading", work()).orElse(null);
      if (result == null) {
        prose.show(Background.CANCELLED);
      } else {
        prose.show(describe(result));
      }
    } catch (CoreException e) {
      setErrorMessage("That did not work. Go back to change the file or the options.");
      prose.show(Errors.text(e));
    }
    setPageComplete(result != null);
  }
}
