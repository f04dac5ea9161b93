package org.muxplan.measurement.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * What the packets of one flow, in one direction, have in common.
 *
 * @param protocol the IP protocol's number, or −1 for all packets that are not IP
 */
record FlowKey(int protocol, End from, End to) {
  static final int NO_PORT = -1;

  /** Stands for all packets whose IP header cannot be found. */
  static final FlowKey OTHER = new FlowKey(-1, null, null);

  /** An IPv4 address in the low bits, or an IPv6 address, and a port or {@link #NO_PORT}. */
  record End(boolean version6, long high, long low, int port) {
    /** Returns the address as Wireshark and tcpdump write it. */
    String address() {
      if (!version6) {
        return (low >> 24 & 255)
            + "."
            + (low >> 16 & 255)
            + "."
            + (low >> 8 & 255)
            + "."
            + (low & 255);
      }
      List<String> groups = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        groups.add(Long.toHexString((i < 4 ? high : low) >> 48 - 16 * (i % 4) & 0xffff));
      }
      String text = ":" + String.join(":", groups) + ":";
      for (int zeros = 8; zeros > 1 && !text.contains("::"); zeros--) {
        text = text.replaceFirst(":0".repeat(zeros) + ":", "::");
      }
      return text.replaceAll("^:(?!:)|(?<!:):$", "");
    }

    @Override
    public String toString() {
      if (port == NO_PORT) {
        return address();
      }
      return (version6 ? "[" + address() + "]" : address()) + ":" + port;
    }
  }

  String protocolName() {
    return switch (protocol) {
      case -1 -> "other";
      case 1 -> "icmp";
      case 6 -> "tcp";
      case 17 -> "udp";
      case 47 -> "gre";
      case 50 -> "esp";
      case 58 -> "icmp6";
      case 132 -> "sctp";
      default -> "ip" + protocol;
    };
  }

  @Override
  public String toString() {
    return protocol < 0 ? protocolName() : protocolName() + " " + from + " > " + to;
  }
}
