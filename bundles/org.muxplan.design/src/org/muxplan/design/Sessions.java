package org.muxplan.design;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.muxplan.builder.Results;
import org.muxplan.design.Sirius.Editor;
import org.muxplan.design.Sirius.Session;

/** Keeps the diagrams of the open Sirius sessions in step with their networks and results. */
final class Sessions {
  private final Set<Session> open = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean redrawDue = new AtomicBoolean();

  void start() {
    Sirius.watchSessions(this::follow, session -> later(() -> markSaved(session)), open::remove);
    ModelReadings.addListener(this::redrawSoon);
    Results.addListener(model -> later(() -> showResults(model)));
  }

  private void follow(Session session) {
    if (open.add(session)) {
      Placement placement = new Placement(session.domain());
      session.beforeCommit(changes -> place(session, placement, changes));
    }
  }

  private static Command place(Session session, Placement placement, List<Notification> changes) {
    CompoundCommand steps = new CompoundCommand();
    for (EObject notation : session.notations()) {
      Notation.read(notation, changes).map(placement::align).ifPresent(steps::appendIfCanExecute);
      steps.appendIfCanExecute(Notation.size(session.domain(), notation));
    }
    return steps.isEmpty() ? null : steps;
  }

  /**
   * Sirius skips a model whose edits cancel out when it saves, and leaves it marked as modified.
   */
  private void markSaved(Session session) {
    if (open.contains(session) && !session.isDirty()) {
      session.models().stream()
          .filter(Resource::isModified)
          .forEach(model -> model.setModified(false));
    }
  }

  private void redrawSoon() {
    if (!redrawDue.getAndSet(true)) {
      later(
          () -> {
            redrawDue.set(false);
            OpenEditors.diagrams().forEach(Editor::redecorate);
          });
    }
  }

  /**
   * A filter, or a network that another editor saved, may have changed the diagram. While no model
   * has unsaved changes that is all there is to save, so it is saved without asking.
   */
  private void showResults(IFile model) {
    redrawSoon();
    if (Results.isStale(model)) {
      return;
    }
    OpenEditors.diagramsOf(model).forEach(Editor::refilter);
    URI uri = ModelReadings.uriOf(model);
    for (Session session : open) {
      List<Resource> models = session.models();
      if (session.isDirty()
          && models.stream().anyMatch(resource -> uri.equals(resource.getURI()))
          && models.stream().allMatch(Sessions::isAsOnDisk)) {
        session.save();
      }
    }
  }

  private static boolean isAsOnDisk(Resource model) {
    return !model.isModified() && model.getErrors().isEmpty();
  }

  private static void later(Runnable task) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(task);
    }
  }
}
