package org.muxplan.product;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.Preferences;

/** Suits the workbench's windows to a planner. */
final class Windows {
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 900;
  private static final int MESSAGE_WIDTH = 760;
  private static final String WIDENED = "problemsWidened";
  private static final List<String> FOR_PROGRAMMERS =
      List.of(
          "org.eclipse.ui.NavigateActionSet",
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

  private Windows() {}

  /**
   * Hides the buttons for source code, which the workbench brings back at every start, and widens
   * the Problems view's messages if that view has never been shown.
   */
  static void trim() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      Optional.ofNullable(window.getActivePage()).ifPresent(Windows::trim);
    }
  }

  private static void trim(IWorkbenchPage page) {
    FOR_PROGRAMMERS.forEach(page::hideActionSet);
    if (!preferences().getBoolean(WIDENED, false)) {
      widenProblems(page);
    }
  }

  /** What the product remembers about a workspace. */
  static Preferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.muxplan.product");
  }

  /** Arranges a new workspace's window, which the workbench remembers from then on. */
  static void arrange() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      enlarge(window.getShell());
    }
  }

  private static void enlarge(Shell shell) {
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width);
    int height = Math.min(HEIGHT, screen.height);
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  /** At its usual width, the Problems view cuts a message off before the remedy. */
  private static void widenProblems(IWorkbenchPage page) {
    IViewPart view = page.findView(IPageLayout.ID_PROBLEM_VIEW);
    if (view != null && view.getSite().getSelectionProvider() instanceof TreeViewer problems) {
      Tree tree = problems.getTree();
      // The view sets its own widths when it is first laid out, which is when it is first shown.
      tree.addListener(
          SWT.Paint,
          new Listener() {
            @Override
            public void handleEvent(Event event) {
              tree.removeListener(SWT.Paint, this);
              tree.getColumn(0).setWidth(MESSAGE_WIDTH);
              preferences().putBoolean(WIDENED, true);
            }
          });
    }
  }
}
