package org.muxplan.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.muxplan.model.Element;
import org.muxplan.model.Endpoint;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.TrafficClass;
import org.muxplan.presentation.Position;
import org.muxplan.presentation.edit.Preset;

/** The tools that change the topology. Each returns what it created, or else what it was given. */
public final class EditServices {
  /** A new node takes its real position from the place where its shape is put. */
  private static final Position UNTIL_PUT = new Position(0, 0);

  private static final int PASTE_SHIFT = 40;

  /** Adds a multiplexer. */
  public EObject addMultiplexer(Network network) {
    return Tool.on(network).create(edits -> edits.addMultiplexer(network, UNTIL_PUT));
  }

  /** Adds an endpoint. */
  public EObject addEndpoint(Network network) {
    return Tool.on(network).create(edits -> edits.addEndpoint(network, UNTIL_PUT));
  }

  /** Adds a link. */
  public EObject addLink(Node from, Node to) {
    return Tool.on(from).create(edits -> edits.addLink(from, to));
  }

  /** Adds a flow, and a class for it if the network has none. */
  public EObject addFlow(Node from, Node to) {
    return Tool.on(from).create(edits -> edits.addFlow(from, to));
  }

  /** Adds a class from the {@link Preset} of that name. */
  public EObject addClass(Network network, String preset) {
    return Tool.on(network)
        .create(edits -> edits.addClass(network, Preset.valueOf(preset).create()));
  }

  /**
   * Pastes a node or a class under a new id, where Sirius alone would repeat the old one. Links and
   * flows are not pasted.
   */
  public EObject pasteCopy(Network network, EObject copied) {
    if (copied instanceof TrafficClass original) {
      return Tool.on(network).create(edits -> edits.addClass(network, EcoreUtil.copy(original)));
    }
    if (!(copied instanceof Node original)) {
      return network;
    }
    Position at = new Position(original.getX() + PASTE_SHIFT, original.getY() + PASTE_SHIFT);
    if (original instanceof Endpoint) {
      return Tool.on(network).create(edits -> edits.addEndpoint(network, at));
    }
    EObject copy = Tool.on(network).create(edits -> edits.addMultiplexer(network, at));
    for (EAttribute setting : MuxplanPackage.Literals.MULTIPLEXER.getEAttributes()) {
      if (original.eIsSet(setting)) {
        copy.eSet(setting, original.eGet(setting));
      }
    }
    return copy;
  }

  /** Gives a flow another class. */
  public EObject assignClass(Flow flow, TrafficClass chosen) {
    return Tool.on(flow).change(edits -> edits.assignClass(flow, chosen));
  }

  /** The classes that a flow can be given. */
  public List<TrafficClass> classChoices(Flow flow) {
    return ((Network) flow.eContainer()).getTrafficClasses();
  }

  /** Moves the start of a link or a flow. */
  public EObject reconnectStart(Element line, Node start) {
    return reconnect(line, start, line instanceof Link link ? link.getTo() : ((Flow) line).getTo());
  }

  /** Moves the end of a link or a flow. */
  public EObject reconnectEnd(Element line, Node end) {
    return reconnect(
        line, line instanceof Link link ? link.getFrom() : ((Flow) line).getFrom(), end);
  }

  /** Whether an end of a link or a flow may move to a node: not to the line's other end. */
  public boolean canReconnect(Element line, Node left, Node reached) {
    return left == reached || !line.eCrossReferences().contains(reached);
  }

  /** Sets the name of an element. */
  public EObject rename(Element element, String name) {
    return Tool.on(element).change(edits -> edits.rename(element, name));
  }

  /** Deletes an element with the links and flows that cannot exist without it. */
  public EObject deleteElement(Element element) {
    return Tool.on(element).change(edits -> edits.delete(List.of(element)));
  }

  private static EObject reconnect(Element line, Node from, Node to) {
    return Tool.on(line)
        .change(
            edits ->
                line instanceof Link link
                    ? edits.reconnect(link, from, to)
                    : edits.reconnect((Flow) line, from, to));
  }
}
