package org.muxplan.ui.editor.diagram;

import org.muxplan.presentation.Theme;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Scene;
import org.muxplan.presentation.scene.Surface;

/** One use of the mouse, from a press to its end. Points are the scene's. */
interface Gesture {
  /** The pointer has moved. */
  void move(Point to);

  /** The button is up. Returns whether the gesture is over. */
  boolean release(Point at);

  /** The scene as it would be if the gesture ended now. */
  default Scene preview(Scene scene) {
    return scene;
  }

  /** Draws feedback above the scene. */
  default void paint(Surface surface, Theme theme, double zoom) {}
}
