package org.muxplan.ui.setup;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.muxplan.ui.results.ResultsView;

/** The diagram in the middle, files to its left, properties to its right and the results below. */
public final class Perspective implements IPerspectiveFactory {
  /** The perspective's id. */
  public static final String ID = "org.muxplan.ui.perspective";

  private static final String FILES = "org.muxplan.ui.files";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout below =
        layout.createFolder("org.muxplan.ui.answers", IPageLayout.BOTTOM, 0.58f, editors);
    below.addView(ResultsView.ID);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createFolder(FILES, IPageLayout.LEFT, 0.18f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.45f, FILES);
    layout.addView(IPageLayout.ID_PROP_SHEET, IPageLayout.RIGHT, 0.76f, editors);

    layout.addNewWizardShortcut(NewProjectWizard.ID);
    layout.addNewWizardShortcut(NewNetworkWizard.ID);
    layout.addShowViewShortcut(ResultsView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
  }
}
