package org.muxplan.install.probe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Builds the model file given as its argument in a new project, then prints the markers and the
 * state of each bundle.
 */
public final class Probe implements IApplication {

  @Override
  public Object start(IApplicationContext context) throws CoreException, IOException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    IProject project = projectWith(Path.of(arguments[0]));
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    for (IMarker marker : project.findMarkers(null, true, IResource.DEPTH_INFINITE)) {
      System.out.println(marker.getType() + ": " + marker.getAttribute(IMarker.MESSAGE));
    }
    for (Bundle bundle : FrameworkUtil.getBundle(Probe.class).getBundleContext().getBundles()) {
      boolean resolved = bundle.getState() != Bundle.INSTALLED;
      System.out.println((resolved ? "resolved " : "unresolved ") + bundle.getSymbolicName());
    }
    project.getWorkspace().save(true, null);
    return EXIT_OK;
  }

  private static IProject projectWith(Path model) throws CoreException, IOException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
    project.create(null);
    project.open(null);
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {"org.muxplan.builder.nature"});
    project.setDescription(description, null);
    try (InputStream content = Files.newInputStream(model)) {
      project.getFile(model.getFileName().toString()).create(content, true, null);
    }
    return project;
  }

  @Override
  public void stop() {}
}
