package org.muxplan.builder;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.builder.internal.ResultStore;

/** The latest analysis of each model file. Any thread may call, and no call waits for a build. */
public final class Results {

  /** Learns that a file's analysis came, went or became stale. */
  @FunctionalInterface
  public interface Listener {
    /** Called on any thread, at times with the workspace locked; must return quickly. */
    void resultsChanged(IFile model);
  }

  private Results() {}

  /**
   * Returns the latest analysis, which may be {@linkplain #isStale stale}. It is empty for a file
   * that cannot be read, is outside a MuxPlan project or has not been analysed yet. Asking for one
   * that an earlier session analysed has it built again, and listeners hear when it is there.
   */
  public static Optional<NetworkAnalysis> latest(IFile model) {
    return ResultStore.INSTANCE.latest(model);
  }

  /** Tells whether the builder has yet to see the file's saved content. */
  public static boolean isStale(IFile model) {
    return ResultStore.INSTANCE.isStale(model);
  }

  /** Adds a listener for all files. */
  public static void addListener(Listener listener) {
    ResultStore.INSTANCE.listeners().add(listener);
  }

  /** Removes a listener. */
  public static void removeListener(Listener listener) {
    ResultStore.INSTANCE.listeners().remove(listener);
  }
}
