package org.muxplan.ui.editor.session;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.PlatformUI;
import org.muxplan.model.Element;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.State;

/** The icons of the editor. They live as long as the display. */
public final class Icons {
  private Icons() {}

  /** One of this bundle's icons. */
  public static Image named(String name) {
    return at("/org.muxplan.ui.editor/icons/" + name + ".png");
  }

  /** The icon of a kind of part. */
  public static Image of(EClass kind) {
    return at("/org.muxplan.model.edit/icons/full/obj16/" + kind.getName() + ".png");
  }

  /** The icon of a state. */
  public static Image of(State state) {
    return at(state.iconPath());
  }

  /** The icon of an element's state if that calls for attention, or else that of its kind. */
  public static Image of(Element element, Readings readings) {
    State state = readings.state(element);
    return state.compareTo(State.MET) > 0 ? of(state) : of(element.eClass());
  }

  /** One of the workbench's {@link ISharedImages}. */
  public static Image shared(String key) {
    return PlatformUI.getWorkbench().getSharedImages().getImage(key);
  }

  private static Image at(String path) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(path) == null) {
      int slash = path.indexOf('/', 1);
      registry.put(
          path,
          ResourceLocator.imageDescriptorFromBundle(
                  path.substring(1, slash), path.substring(slash + 1))
              .orElseGet(ImageDescriptor::getMissingImageDescriptor));
    }
    return registry.get(path);
  }
}
