package org.muxplan.ui.common;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.muxplan.model.io.AtomicFiles;
import org.muxplan.model.io.ModelFiles;

/** Writes reports to disk. */
public final class ReportFiles {
  /** A report in some format. */
  @FunctionalInterface
  public interface Content {
    /** Writes the whole report. */
    void writeTo(Writer out) throws IOException;
  }

  private ReportFiles() {}

  /** Writes a file whole or not at all, and lets the workspace see it. It replaces no network. */
  public static Path write(Path file, Content content) throws IOException, CoreException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ModelFiles.EXTENSION)) {
      throw Errors.refusal(file.getFileName() + " is the name of a network. Choose another.");
    }
    StringWriter text = new StringWriter();
    content.writeTo(text);
    AtomicFiles.writeString(file, text.toString());
    for (IFile seen :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      seen.refreshLocal(IResource.DEPTH_ZERO, null);
    }
    return file;
  }
}
