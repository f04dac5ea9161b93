package org.muxplan.analysis;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.queueing.QueueProblem;

/** The outcomes of recently solved ports; the longest unused go first. Thread-safe. */
final class OutcomeCache {

  /** A problem and the method that is to solve it. */
  record Key(QueueProblem problem, String solverId) {}

  /** About 100 MB of outcomes with full tails. */
  static final int USUAL_SIZE = 20_000;

  private final Map<Key, Outcome> outcomes = new LinkedHashMap<>(16, 0.75f, true);
  private final int size;

  OutcomeCache(int size) {
    this.size = size;
  }

  synchronized Optional<Outcome> get(Key key) {
    return Optional.ofNullable(outcomes.get(key));
  }

  synchronized void put(Key key, Outcome outcome) {
    outcomes.put(key, outcome);
  }

  /** Shrinks to the cache's size, or to that of a larger network, which would else never hit. */
  synchronized void trim(int inUse) {
    Iterator<Key> oldestFirst = outcomes.keySet().iterator();
    while (outcomes.size() > Math.max(size, inUse)) {
      oldestFirst.next();
      oldestFirst.remove();
    }
  }
}
