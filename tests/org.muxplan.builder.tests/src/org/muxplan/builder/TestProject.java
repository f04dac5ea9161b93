package org.muxplan.builder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a MuxPlan project that is built only on request. */
abstract class TestProject {
  static final int BRANCH_LINE = 7;
  private static final AtomicInteger NETWORKS = new AtomicInteger();

  final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  final IProject project = workspace.getRoot().getProject("plan");
  final IFile model = project.getFile("net.muxplan");
  final IFile resultFile = project.getFile("net.muxplan.results.json");

  /** Differs from test to test, so that none finds another's ports in the cache. */
  private final int buffer = 100 + 2 * NETWORKS.incrementAndGet();

  @BeforeEach
  void createProject() throws CoreException {
    setAutoBuilding(false);
    project.create(null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    MuxPlanProjects.addNature(project, null);
  }

  @AfterEach
  void deleteProject() throws CoreException {
    project.delete(true, true, null);
  }

  /** Two ports. The one at {@code town} meets its target; {@code branch} misses it at 4 Mbit/s. */
  String network(String uplinkCapacity) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <muxplan:Network xmlns:muxplan="urn:muxplan:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <trafficClass id="data" peakRate="1 Mbit/s">
            <on xsi:type="muxplan:Exponential" mean="20 ms"/>
            <off xsi:type="muxplan:Exponential" mean="80 ms"/>
          </trafficClass>
          <multiplexer id="branch" buffer="%s cells"/>
          <multiplexer id="town" buffer="%s cells"/>
          <endpoint id="core"/>
          <link id="uplink" from="branch" to="core" capacity="%s"/>
          <link id="trunk" from="town" to="core" capacity="34 Mbit/s"/>
          <flow id="offices" trafficClass="data" sources="12" from="branch" to="core"/>
          <flow id="shops" trafficClass="data" sources="6" from="town" to="core"/>
        </muxplan:Network>
        """
        .formatted(buffer, buffer + 1, uplinkCapacity);
  }

  String tightNetwork() {
    return network("4 Mbit/s");
  }

  void save(String text) throws CoreException {
    InputStream content = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    if (model.exists()) {
      model.setContents(content, IResource.NONE, null);
    } else {
      model.create(content, IResource.NONE, null);
    }
  }

  void build() throws CoreException {
    project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
  }

  void saveAndBuild(String text) throws CoreException {
    save(text);
    build();
  }

  List<IMarker> markers() throws CoreException {
    return List.of(project.findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE));
  }

  static String textOf(IFile file) throws IOException {
    return Files.readString(file.getLocation().toFile().toPath());
  }

  void setAutoBuilding(boolean on) throws CoreException {
    IWorkspaceDescription description = workspace.getDescription();
    description.setAutoBuilding(on);
    workspace.setDescription(description);
  }

  static void awaitAutoBuild() throws InterruptedException {
    Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
    Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
  }
}
