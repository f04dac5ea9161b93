package org.muxplan.ui.common;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Makes tab folders and their pages. */
public final class Tabs {
  private Tabs() {}

  /** Creates a folder that fills its cell of a grid. */
  public static CTabFolder folder(Composite parent) {
    CTabFolder folder = new CTabFolder(parent, SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    return folder;
  }

  /** Adds a page. The first one is shown. */
  public static CTabItem add(CTabFolder folder, String title, Control page) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    tab.setControl(page);
    if (folder.getItemCount() == 1) {
      folder.setSelection(tab);
    }
    return tab;
  }
}
