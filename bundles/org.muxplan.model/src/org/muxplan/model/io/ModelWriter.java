package org.muxplan.model.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Network;
import org.muxplan.model.Period;

/**
 * Writes a network with one element a line. What was loaded keeps its order, comments, blank space
 * and spellings, so a file changes only where the model did.
 */
final class ModelWriter {
  static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

  private static final String INDENT = "  ";
  private static final Pattern DECLARATION = Pattern.compile("\\A\\s*<\\?xml\\s[^>]*>");

  private final StringBuilder out = new StringBuilder();

  private record Child(String tag, EObject part, int order) {}

  private ModelWriter() {}

  static String write(Network network) {
    ModelWriter writer = new ModelWriter();
    Layout layout = Origin.of(network).layout();
    writer.out.append(HEAD);
    writer.startLine(DECLARATION.matcher(layout.lead()).replaceFirst(""), 0);
    writer.element(Schema.PREFIX + ":Network", network, 0);
    writer.out.append(layout.trail().endsWith("\n") ? "" : "\n");
    String text = writer.out.toString();
    return layout.crlf() ? text.replace("\n", "\r\n") : text;
  }

  private void element(String tag, EObject part, int depth) {
    Origin origin = Origin.of(part);
    Layout layout = origin.layout();
    List<Unread> unread = origin.unreadIn(part);
    out.append('<').append(tag);
    attributes(part, layout, unread);
    out.append(layout.tagEnd());
    List<Child> children = childrenOf(part);
    List<Unread> kept = unread.stream().filter(u -> u.attribute() == null).toList();
    if (children.isEmpty() && kept.isEmpty()) {
      out.append(
          layout.beforeEndTag() == null ? "/>" : ">" + layout.beforeEndTag() + "</" + tag + ">");
    } else {
      out.append('>');
      for (Child child : children) {
        startLine(Origin.of(child.part()).layout().lead(), depth + 1);
        element(child.tag(), child.part(), depth + 1);
      }
      kept.forEach(child -> out.append(child.text()));
      startLine(Objects.requireNonNullElse(layout.beforeEndTag(), ""), depth);
      out.append("</").append(tag).append('>');
    }
    out.append(layout.trail());
  }

  private void startLine(String lead, int depth) {
    if (lead.indexOf('\n') >= 0) {
      out.append(lead);
    } else {
      out.append(lead.stripTrailing()).append('\n').append(INDENT.repeat(depth));
    }
  }

  private void attributes(EObject part, Layout layout, List<Unread> unread) {
    Map<String, String> values = valuesOf(part);
    for (Unread text : unread) {
      if (text.attribute() != null) {
        values.put(text.attribute(), text.text());
      }
    }
    for (Layout.Spelling spelling : layout.attributes()) {
      String current = values.remove(spelling.name());
      boolean fixed = current != null && spelling.name().startsWith("xmlns:");
      attribute(spelling.gap(), spelling.name(), fixed ? current : spelling.spell(current));
    }
    values.forEach((name, value) -> attribute(" ", name, value));
  }

  private static Map<String, String> valuesOf(EObject part) {
    Map<String, String> values = new LinkedHashMap<>();
    if (part instanceof Network) {
      values.put("xmlns:" + Schema.PREFIX, MuxplanPackage.eNS_URI);
      values.put("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    } else if (part instanceof Period) {
      values.put(Schema.TYPE, Schema.PREFIX + ":" + part.eClass().getName());
    }
    Schema.attributes(part.eClass())
        .forEach((name, feature) -> values.put(name, Schema.textOf(part, feature)));
    return values;
  }

  private void attribute(String gap, String name, String value) {
    if (value != null) {
      out.append(gap).append(name).append("=\"");
      value.codePoints().forEach(this::escape);
      out.append('"');
    }
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '"' -> out.append("&quot;");
      case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
      default -> out.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD);
    }
  }

  private static boolean isXmlCharacter(int c) {
    return c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
  }

  /** The children in the file's order. A new one follows its predecessor, or the earlier kinds. */
  private static List<Child> childrenOf(EObject part) {
    List<Child> children = new ArrayList<>();
    int latest = -1;
    for (Map.Entry<String, EReference> feature : Schema.children(part.eClass()).entrySet()) {
      List<EObject> parts = partsIn(part, feature.getValue());
      int order =
          parts.stream()
              .mapToInt(p -> Origin.of(p).order())
              .filter(o -> o >= 0)
              .min()
              .orElse(latest);
      for (EObject child : parts) {
        order = Math.max(order, Origin.of(child).order());
        children.add(new Child(feature.getKey(), child, order));
      }
      latest = Math.max(latest, order);
    }
    children.sort(Comparator.comparingInt(Child::order));
    return children;
  }

  private static List<EObject> partsIn(EObject parent, EReference feature) {
    Object value = parent.eGet(feature);
    Stream<?> parts = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return parts.map(EObject.class::cast).toList();
  }
}
