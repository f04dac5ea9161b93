package org.muxplan.model.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EReference;
import org.muxplan.model.Element;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Network;

/** Finds a network's elements by id in constant time, and follows changes to the network. */
public final class ElementIndex {
  private final Network network;
  private final Watcher watcher = new Watcher();
  private Map<String, Element> byId;

  private ElementIndex(Network network) {
    this.network = network;
  }

  /** The index of a network. It is built on first use and lives as long as the network. */
  public static ElementIndex of(Network network) {
    synchronized (network) {
      for (Adapter adapter : network.eAdapters()) {
        if (adapter instanceof Watcher existing) {
          return existing.index();
        }
      }
      ElementIndex index = new ElementIndex(network);
      network.eAdapters().add(index.watcher);
      return index;
    }
  }

  /** The element with this id; of several, always the same one. */
  public synchronized Optional<Element> find(String id) {
    if (byId == null) {
      byId = new HashMap<>();
      network.eContents().forEach(element -> add((Element) element));
    }
    return Optional.ofNullable(byId.get(id));
  }

  /** Adds an element, and tells whether its id was free. */
  private boolean add(Element element) {
    if (!element.eAdapters().contains(watcher)) {
      element.eAdapters().add(watcher);
    }
    return element.getId() == null || byId.putIfAbsent(element.getId(), element) == null;
  }

  private synchronized void changed(Notification change) {
    boolean moves = change.getNotifier() == network && change.getFeature() instanceof EReference;
    if (byId != null && (moves || change.getFeature() == MuxplanPackage.Literals.ELEMENT__ID)) {
      boolean added =
          change.getEventType() == Notification.ADD && add((Element) change.getNewValue());
      if (!added) {
        byId = null;
      }
    }
  }

  private final class Watcher extends AdapterImpl {
    ElementIndex index() {
      return ElementIndex.this;
    }

    @Override
    public void notifyChanged(Notification change) {
      changed(change);
    }
  }
}
