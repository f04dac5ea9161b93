package org.muxplan.ui.results;

import org.eclipse.swt.widgets.Control;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;

/** One tab on the selected port. It does its work only once it is shown. */
interface PortPage {
  /** Returns the tab's content. */
  Control control();

  /** Shows a port that has a queue problem, starting a job if that takes time. */
  void show(NetworkAnalysis analysis, PortResult port);

  /** Stops any work, and shows a sentence in place of a port. */
  void clear(String sentence);
}
