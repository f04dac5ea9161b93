package org.muxplan.design;

import static org.muxplan.model.MuxplanPackage.Literals.NODE__X;
import static org.muxplan.model.MuxplanPackage.Literals.NODE__Y;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Path;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.muxplan.builder.Results;
import org.muxplan.presentation.Readings;

/** Finds the results of a loaded network, and tells whether edits have outdated them. */
public final class ModelReadings {
  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

  private ModelReadings() {}

  /** The results of the network that holds a part, marked if they are older than it. */
  public static Readings current(EObject part) {
    Resource model = part.eResource();
    boolean stale =
        fileOf(model).map(file -> isEdited(model) || Results.isStale(file)).orElse(false);
    return stale ? latest(part).outOfDate() : latest(part);
  }

  /** The last results of the network that holds a part, however old. */
  public static Readings latest(EObject part) {
    return fileOf(part.eResource())
        .flatMap(Results::latest)
        .map(Readings::of)
        .orElse(Readings.NONE);
  }

  /** Adds a listener that hears, on any thread, when a network becomes edited or saved. */
  static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  static boolean isEdited(Resource model) {
    return EditWatch.on(model).edited;
  }

  static Optional<IFile> fileOf(Resource model) {
    return Optional.ofNullable(model)
        .map(Resource::getURI)
        .map(uri -> uri.toPlatformString(true))
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(new Path(path)));
  }

  static URI uriOf(IFile model) {
    return URI.createPlatformResourceURI(model.getFullPath().toString(), true);
  }

  /** Notes unsaved changes that can alter results: all but the moving of nodes. */
  private static final class EditWatch extends EContentAdapter {
    private volatile boolean edited;

    static EditWatch on(Resource model) {
      if (EcoreUtil.getExistingAdapter(model, EditWatch.class) instanceof EditWatch watch) {
        return watch;
      }
      EditWatch watch = new EditWatch();
      watch.edited = model.isModified();
      model.eAdapters().add(watch);
      return watch;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == EditWatch.class;
    }

    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      boolean before = edited;
      if (change.getNotifier() instanceof Resource model) {
        edited &= model.isModified();
      } else if (!change.isTouch()
          && change.getFeature() != NODE__X
          && change.getFeature() != NODE__Y) {
        edited = true;
      }
      if (edited != before) {
        LISTENERS.forEach(Runnable::run);
      }
    }
  }
}
