package org.muxplan.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.State;
import org.muxplan.presentation.Theme;
import org.muxplan.report.Report;

/**
 * The frame of a report: its title, the verdict, links to its sections, the style and the script.
 */
final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      """;

  private record Section(String id, String title, Html body) {}

  private final Report report;
  private final List<Section> sections = new ArrayList<>();

  Page(Report report) {
    this.report = report;
  }

  /** Adds a section and returns its body, to be filled in. */
  Html section(String id, String title) {
    Html body = new Html();
    sections.add(new Section(id, title, body));
    return body;
  }

  /** Returns the class that colours an element for a state. */
  static String cssClass(State state) {
    return state.name().toLowerCase(Locale.ROOT);
  }

  void write(Writer out) throws IOException {
    String title = report.title().isBlank() ? "Network" : report.title();
    Html top = new Html().markup(HEAD).element("title", title + " – MuxPlan");
    top.markup("\n<style>\n" + colours() + resource("report.css") + "</style></head>\n<body>\n");
    top.markup("<header>").element("p", "product", "MuxPlan report").element("h1", title);
    verdict(top);
    top.markup("</header>\n<nav>");
    for (Section section : sections) {
      top.markup("<a href=\"#" + section.id() + "\">").text(section.title()).close("a");
    }
    out.write(top.markup("</nav>\n<main>\n").toString());
    for (Section section : sections) {
      Html heading = new Html().markup("<section id=\"" + section.id() + "\">");
      out.write(heading.element("h2", section.title()).toString());
      out.write(section.body() + "</section>\n");
    }
    out.write("</main>\n<script>\n" + resource("report.js") + "</script></body></html>\n");
    out.flush();
  }

  private void verdict(Html html) {
    String words =
        switch (report.verdict()) {
          case MET -> "✓ Targets met";
          case MISSED -> "✕ Targets missed";
          case INCOMPLETE -> "? Incomplete";
        };
    html.open("div", "verdict " + cssClass(Readings.state(report.verdict())));
    html.element("strong", words);
    report.summary().forEach(sentence -> html.element("p", sentence));
    Findings.pointToWarnings(html, report.findings());
    html.close("div");
  }

  private static String colours() {
    Theme theme = Theme.LIGHT;
    StringBuilder css = new StringBuilder();
    css.append(
        ":root { --ground: %s; --card: %s; --text: %s; --quiet: %s; --accent: %s; }\n"
            .formatted(
                theme.ground().css(),
                theme.card().css(),
                theme.text().css(),
                theme.quietText().css(),
                theme.accent().css()));
    for (State state : State.values()) {
      css.append(
          ".%s { --state: %s; --tint: %s; }\n"
              .formatted(cssClass(state), state.colour(theme).css(), state.tint(theme).css()));
    }
    return css.toString();
  }

  private static String resource(String name) throws IOException {
    try (InputStream file = Page.class.getResourceAsStream(name)) {
      return new String(file.readAllBytes(), UTF_8);
    }
  }
}
