package org.muxplan.exchange;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.TextDecoder;

/** Tells a file's format from its content, and hands it to that format's reader. */
final class Formats {
  private static final int HEAD = 1 << 16;
  private static final Pattern SNDLIB =
      Pattern.compile("(?im)^[ \t]*+(\\?SNDlib|NODES\\s*+\\(\\s*+$)");
  private static final Pattern GML = Pattern.compile("(?im)^[ \t]*+graph\\s*+\\[");
  private static final Pattern ROOT =
      Pattern.compile("<(?:\\w+:)?(graphml|network|Network)[\\s>/]");

  private Formats() {}

  static Draft read(Path path, ImportOptions options, Units units, Remarks remarks)
      throws InputException {
    String file = path.toString();
    String text = TextDecoder.read(path);
    if (text.isBlank()) {
      throw new InputException(file, 0, "The file is empty.");
    }
    ImportFormat format = options.format == null ? detect(text, file) : options.format;
    Draft draft =
        format == null
            ? TableFile.read(text, file, options, units, remarks)
            : switch (format) {
              case SNDLIB -> SndlibText.read(text, file, units, remarks);
              case SNDLIB_XML -> SndlibXml.read(text, file, units, remarks);
              case GRAPHML -> GraphFile.readGraphMl(text, file, units, remarks);
              case GML -> GraphFile.readGml(text, file, units, remarks);
              case LINKS, DEMANDS, NODES -> TableFile.read(text, file, options, units, remarks);
            };
    if (draft.sites.isEmpty() && draft.edges.isEmpty() && draft.demands.isEmpty()) {
      throw draft.fault(
          0, "The file has no nodes, links or demands (read as " + draft.format.label() + ").");
    }
    return draft;
  }

  /** The format, or null for a table, whose columns tell its kind. */
  private static ImportFormat detect(String text, String file) throws InputException {
    String head = text.substring(0, Math.min(HEAD, text.length()));
    if (head.stripLeading().startsWith("<")) {
      Matcher root = ROOT.matcher(head);
      return switch (root.find() ? root.group(1) : "") {
        case "graphml" -> ImportFormat.GRAPHML;
        case "network" -> ImportFormat.SNDLIB_XML;
        case "Network" ->
            throw new InputException(
                file, 0, "This looks like a MuxPlan model, which needs no import.");
        default ->
            throw new InputException(file, 0, "This XML is neither GraphML nor an SNDlib network.");
      };
    }
    if (SNDLIB.matcher(head).find()) {
      return ImportFormat.SNDLIB;
    }
    return GML.matcher(head).find() ? ImportFormat.GML : null;
  }
}
