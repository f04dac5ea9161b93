package org.muxplan.builder.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Path;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.builder.MuxPlanProjects;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.report.JsonReport;

/** The derived file beside a model, which holds the JSON that {@code muxplan analyze} prints. */
record ResultFile(IFile file) {
  private static final String SUFFIX = ".results.json";

  static ResultFile of(IFile model) {
    return new ResultFile(sibling(model, model.getName() + SUFFIX));
  }

  /** Returns the model, existing or not, that a resource is or holds the results of. */
  static Optional<IFile> modelOf(IResource resource) {
    if (!(resource instanceof IFile file)) {
      return Optional.empty();
    }
    String name = file.getName();
    String ending = "." + ModelFiles.EXTENSION + SUFFIX;
    IFile model =
        name.endsWith(ending)
            ? sibling(file, name.substring(0, name.length() - SUFFIX.length()))
            : file;
    return Optional.of(model).filter(MuxPlanProjects::isNetwork);
  }

  private static IFile sibling(IFile file, String name) {
    return file.getParent().getFile(new Path(null, name));
  }

  boolean exists() {
    return file.exists();
  }

  void write(NetworkAnalysis analysis) throws CoreException {
    InputStream content = new ByteArrayInputStream(json(analysis).getBytes(StandardCharsets.UTF_8));
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (file.exists()) {
      file.setContents(content, IResource.FORCE, null);
      file.setDerived(true, null);
    } else {
      file.create(content, IResource.FORCE | IResource.DERIVED, null);
    }
  }

  private static String json(NetworkAnalysis analysis) {
    StringWriter text = new StringWriter();
    try {
      JsonReport.write(analysis, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  void delete() throws CoreException {
    file.delete(IResource.FORCE, null);
  }
}
