package org.muxplan.measurement.trace;

import java.util.List;
import org.muxplan.model.text.InputException;
import org.muxplan.queueing.Progress;

/** A file of measured traffic, which can be read any number of times. */
public interface Trace {
  /** Returns the file's name as the user gave it. */
  String file();

  /** Streams the arrivals in the file's order. */
  void read(ArrivalSink sink, Progress progress) throws InputException;

  /** Returns the seconds that each arrival stands for, or 0 if they are single packets. */
  double interval();

  /** Returns what was assumed in reading, as sentences. Complete once the file has been read. */
  List<String> assumptions();

  /** Returns sentences on assumptions that may well be wrong. */
  default List<String> doubts() {
    return List.of();
  }
}
