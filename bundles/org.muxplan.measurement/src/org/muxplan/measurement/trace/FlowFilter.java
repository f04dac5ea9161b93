package org.muxplan.measurement.trace;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.measurement.trace.FlowKey.End;
import org.muxplan.model.text.Words;

/**
 * Picks flows by a text such as {@code udp 10.0.0.1:5000 > 10.0.0.2}. The protocol and either end
 * may be left out; an end is an address, a {@code :port} or both; one end alone may be on either
 * side. Addresses are compared as they are listed, and names are never looked up.
 */
final class FlowFilter implements Predicate<FlowKey> {
  private static final String END = "([0-9a-f\\[\\]]*+[.:][0-9a-f.:\\[\\]]*+)?+";
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(tcp|udp|sctp|icmp6?|gre|esp|ip\\d+|other)\\b)?+ *+"
              + END
              + " *+(?:-?(>) *+"
              + END
              + ")?");

  private final String protocol;
  private final String first;
  private final boolean directed;
  private final String second;

  FlowFilter(String text) {
    Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          Words.quote(text)
              + " names no flow. Give its number in the list of flows, or a text such as"
              + " \"udp 10.0.0.1:5000 > 10.0.0.2\" or \":5000\".");
    }
    protocol = parts.group(1);
    first = parts.group(2);
    directed = parts.group(3) != null;
    second = parts.group(4);
  }

  @Override
  public boolean test(FlowKey flow) {
    if (protocol != null && !protocol.equals(flow.protocolName())) {
      return false;
    }
    return directed
        ? matches(first, flow.from()) && matches(second, flow.to())
        : matches(first, flow.from()) || matches(first, flow.to());
  }

  private static boolean matches(String wanted, End end) {
    if (wanted == null || end == null) {
      return wanted == null;
    }
    return wanted.equals(":" + end.port())
        || wanted.equals(end.address())
        || wanted.equals("[" + end.address() + "]")
        || wanted.equals(end.toString());
  }
}
