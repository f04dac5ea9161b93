package org.muxplan.ui.setup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.io.ModelFiles;
import org.osgi.framework.FrameworkUtil;

/**
 * What a new network starts from.
 *
 * @param title what the planner picks it by
 * @param description a sentence or two on it
 * @param fileName the name to propose for the new file
 * @param text the new file's content
 */
public record Template(String title, String description, String fileName, String text) {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--(.*?)-->");

  /** Returns a network with nothing in it. */
  static Template empty() {
    return new Template(
        "Empty network",
        "Draw multiplexers, links and flows with the palette.",
        "network." + ModelFiles.EXTENSION,
        ModelFiles.toText(MuxplanFactory.eINSTANCE.createNetwork()));
  }

  /** Returns the examples that the build copies into this bundle, by file name. */
  public static List<Template> examples() {
    Enumeration<URL> entries =
        FrameworkUtil.getBundle(Template.class)
            .findEntries("examples", "*." + ModelFiles.EXTENSION, false);
    return entries == null
        ? List.of()
        : Collections.list(entries).stream()
            .map(Template::read)
            .sorted(Comparator.comparing(Template::fileName))
            .toList();
  }

  /** An example's first comment describes it. */
  private static Template read(URL entry) {
    String fileName = entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1);
    try (InputStream in = entry.openStream()) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      String description =
          COMMENT.matcher(text).results().findFirst().map(comment -> comment.group(1)).orElse("");
      return new Template(
          "Example: " + ModelFiles.parse(text, fileName).getName(),
          description.strip().replaceAll("\\s+", " "),
          fileName,
          text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
