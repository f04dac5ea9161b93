package org.muxplan.builder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.muxplan.model.io.AtomicFiles;

/** Writes files whole or not at all. The workspace's own methods write in place. */
public final class WorkspaceFiles {
  private static final int WITH_HISTORY = IResource.FORCE | IResource.KEEP_HISTORY;

  private WorkspaceFiles() {}

  /**
   * Replaces a file of an open project, and keeps its old content in the local history. A file that
   * is not on a local disk is left to the workspace. The monitor may be null.
   */
  public static void replace(IFile file, byte[] bytes, IProgressMonitor monitor)
      throws CoreException {
    if (file.getLocation() == null) {
      file.setContents(new ByteArrayInputStream(bytes), WITH_HISTORY, monitor);
      return;
    }
    Path path = file.getLocation().toFile().toPath();
    ICoreRunnable work =
        progress -> {
          if (file.exists() && Files.isWritable(path)) {
            // Appending nothing is the one way to add to the history without writing in place.
            file.appendContents(InputStream.nullInputStream(), WITH_HISTORY, null);
          }
          replace(path, bytes);
          file.refreshLocal(IResource.DEPTH_ZERO, null);
        };
    file.getWorkspace().run(work, file.getProject(), IWorkspace.AVOID_UPDATE, monitor);
  }

  /** Replaces a file outside the workspace. */
  public static void replace(Path path, byte[] bytes) throws CoreException {
    try {
      AtomicFiles.write(path, out -> out.write(bytes));
    } catch (IOException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    }
  }
}
