package org.muxplan.measurement.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Words;
import org.muxplan.queueing.Progress;

/** The packets of a pcap or pcapng file: all of them, or those of some flows. */
public final class Capture implements Trace {
  /** Flows that start after this many others are fitted, but not listed. */
  private static final int MOST_FLOWS = 200_000;

  /** The packets of one flow, counted. */
  public static final class Tally {
    private final FlowKey key;
    private final boolean picked;
    private long packets;
    private long bytes;

    private Tally(FlowKey key, boolean picked) {
      this.key = key;
      this.picked = picked;
    }

    /** Returns the text that picks this flow. */
    public String name() {
      return key.toString();
    }

    /** Returns the number of packets. */
    public long packets() {
      return packets;
    }

    /** Returns the bytes on the wire. */
    public long bytes() {
      return bytes;
    }
  }

  private final Path path;
  private final String choice;
  private final Predicate<FlowKey> filter;
  private final Map<FlowKey, Tally> flows = new LinkedHashMap<>();
  private long picked;
  private boolean whole;

  private Capture(Path path, String choice, Predicate<FlowKey> filter) {
    this.path = path;
    this.choice = choice;
    this.filter = filter;
  }

  /** Tells by its first bytes whether a file is a capture. */
  public static boolean recognises(Path file) throws InputException {
    try (InputStream in = TraceFiles.open(file, Progress.NONE)) {
      return CaptureReader.recognises(in.readNBytes(Integer.BYTES));
    } catch (IOException e) {
      throw InputException.of(file.toString(), e);
    }
  }

  /**
   * Picks packets from a capture.
   *
   * @param choice a flow's number in {@link #flows}, a {@link FlowFilter}'s text, or empty for all
   */
  public static Capture of(Path file, String choice, Progress progress) throws InputException {
    if (!isNumber(choice)) {
      return new Capture(file, choice, new FlowFilter(choice));
    }
    List<Tally> all = flows(file, progress);
    int number = Integer.parseInt(choice);
    if (number < 1 || number > all.size()) {
      throw new InputException(
          file.toString(),
          0,
          "There is no flow number %s; the capture has %s. For a port, write :%1$s."
              .formatted(number, all.size()));
    }
    return new Capture(file, choice, all.get(number - 1).key::equals);
  }

  /** Throws {@link IllegalArgumentException} if a text is no way to pick flows. */
  public static void checkChoice(String choice) {
    if (!isNumber(choice)) {
      new FlowFilter(choice).test(FlowKey.OTHER);
    }
  }

  private static boolean isNumber(String choice) {
    return choice.matches("\\d{1,9}");
  }

  /** Lists a capture's flows, those with the most bytes first. */
  public static List<Tally> flows(Path file, Progress progress) throws InputException {
    Capture capture = new Capture(file, "", flow -> true);
    capture.read((time, bytes) -> {}, progress);
    return capture.pickedFlows();
  }

  private List<Tally> pickedFlows() {
    return flows.values().stream()
        .filter(tally -> tally.picked)
        .sorted(Comparator.comparingLong(Tally::bytes).reversed())
        .toList();
  }

  @Override
  public String file() {
    return path.toString();
  }

  @Override
  public double interval() {
    return 0;
  }

  @Override
  public void read(ArrivalSink sink, Progress progress) throws InputException {
    flows.clear();
    picked = 0;
    PacketHeaders headers = new PacketHeaders();
    CaptureReader.PacketSink packets =
        (time, length, linkType, data) -> {
          if (count(headers.flowOf(linkType, data), length)) {
            picked++;
            sink.arrive(time, length);
          }
        };
    try (InputStream in = TraceFiles.open(path, progress)) {
      whole = new CaptureReader(in, file(), packets).readAll();
    } catch (IOException e) {
      throw InputException.of(file(), e);
    }
    if (picked == 0) {
      throw new InputException(
          file(),
          0,
          flows.isEmpty()
              ? "The capture holds no packets."
              : "No packet belongs to " + Words.quote(choice) + ". List the flows to pick one.");
    }
  }

  private boolean count(FlowKey key, int length) {
    Tally tally = flows.get(key);
    if (tally == null) {
      tally = new Tally(key, filter.test(key));
      if (flows.size() < MOST_FLOWS) {
        flows.put(key, tally);
      }
    }
    tally.packets++;
    tally.bytes += length;
    return tally.picked;
  }

  @Override
  public List<String> assumptions() {
    List<String> notes = new ArrayList<>();
    List<Tally> taken = pickedFlows();
    if (taken.size() == 1) {
      notes.add("The flow is " + taken.get(0).name() + ".");
    } else if (taken.size() > 1) {
      notes.add(
          "%s%s flows are taken together as one source; pick one to fit it alone. The largest is %s."
              .formatted(
                  flows.size() < MOST_FLOWS ? "" : "At least ", taken.size(), taken.get(0).name()));
    }
    notes.add("Sizes are the lengths that the capture records, with the link's header.");
    if (!whole) {
      notes.add("The file ends in the middle of a record, which is left out.");
    }
    return notes;
  }
}
