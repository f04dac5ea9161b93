package org.muxplan.design.services;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.model.Element;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.TrafficClass;
import org.muxplan.presentation.Labels;

/** What the diagram says about the model. Nothing here depends on results. */
public final class LabelServices {
  /** The name of an element, or its id. */
  public String shownName(Element element) {
    return Labels.name(element);
  }

  /** The capacity of a link, below its name if it has one. */
  public String linkLabel(Link link) {
    return under(link, Labels.capacity(link));
  }

  /** The number and class of a flow's sources, below its name if it has one. */
  public String flowLabel(Flow flow) {
    return under(flow, Labels.sources(flow));
  }

  /** The name of a class, its peak rate and its periods. */
  public String classLabel(TrafficClass shown) {
    String rate = shown.getPeakRate() == null ? "?" : shown.getPeakRate().text();
    if (shown.getOn() == null && shown.getOff() == null) {
      return Labels.name(shown) + "\nConstant at " + rate;
    }
    return "%s\nPeak rate %s\nOn: %s\nOff: %s"
        .formatted(
            Labels.name(shown), rate, Labels.period(shown.getOn()), Labels.period(shown.getOff()));
  }

  /** A class with all its periods, which the Properties view then shows together. */
  public List<EObject> withPeriods(TrafficClass shown) {
    List<EObject> parts = new ArrayList<>(List.of(shown));
    shown.eAllContents().forEachRemaining(parts::add);
    return parts;
  }

  private static String under(Element element, String text) {
    return element.getName() == null ? text : Labels.name(element) + "\n" + text;
  }
}
