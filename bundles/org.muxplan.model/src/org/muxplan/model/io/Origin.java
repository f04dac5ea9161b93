package org.muxplan.model.io;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Part;

/**
 * Where and how a part was written in its file.
 *
 * @param line the line of the start tag
 * @param order the part's place among all parts of the file, or -1 if it was not loaded
 * @param layout everything about its text that the model does not hold
 * @param unread what could not be read
 */
record Origin(int line, int order, Layout layout, List<Unread> unread) {
  private static final Origin NONE = new Origin(0, -1, Layout.NONE, List.of());

  static Origin of(EObject part) {
    return part instanceof Part
            && part.eGet(MuxplanPackage.Literals.PART__ORIGIN) instanceof Origin origin
        ? origin
        : NONE;
  }

  void attachTo(EObject part) {
    part.eSet(MuxplanPackage.Literals.PART__ORIGIN, this);
  }

  Origin with(Unread more) {
    return new Origin(
        line, order, layout, Stream.concat(unread.stream(), Stream.of(more)).toList());
  }

  /** The unread text that no value set since loading has replaced. */
  List<Unread> unreadIn(EObject part) {
    return unread.isEmpty()
        ? unread
        : unread.stream().filter(u -> u.feature() == null || !part.eIsSet(u.feature())).toList();
  }
}
