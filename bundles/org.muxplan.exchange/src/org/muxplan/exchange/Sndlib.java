package org.muxplan.exchange;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.model.text.Words;

/** What SNDlib's two formats have in common. */
final class Sndlib {
  private static final Pattern UNIT = Pattern.compile("(?i)([KMGT]?)BITPERSEC");

  private Sndlib() {}

  /** Takes the unit from the file's meta data, which holds for demands and capacities alike. */
  static Units stateUnit(String unit, Units units) {
    Matcher known = UNIT.matcher(unit);
    String text = known.matches() ? known.group(1) + "bit/s" : unit;
    if (!text.isEmpty()) {
      units.demands.state(text);
      units.capacities.state(text);
    }
    return units;
  }

  /** Refuses a version of the format that this reader does not know. */
  static String requireVersion(String version) {
    if (version != null && !version.matches("1([.,]0)?")) {
      throw new IllegalArgumentException(
          "The file has SNDlib format version " + Words.quote(version) + ". Only 1.0 is read.");
    }
    return version;
  }

  /**
   * Takes coordinates as degrees if all of them can be, since some networks are drawn in pixels.
   */
  static Draft finish(Draft draft, boolean pixels, Remarks remarks) {
    boolean degrees =
        draft.sites.stream()
            .map(Draft.Site::position)
            .allMatch(p -> p == null || (Math.abs(p.x()) <= 180 && Math.abs(p.y()) <= 90));
    if (degrees && !pixels) {
      draft.sites.replaceAll(Sndlib::inDegrees);
    }
    remarks.note(
        "SNDlib's costs, capacity modules, path limits and admissible paths are not used.");
    return draft;
  }

  private static Draft.Site inDegrees(Draft.Site site) {
    Draft.Position at = site.position();
    return at == null
        ? site
        : new Draft.Site(
            site.line(), site.key(), site.label(), new Draft.Position(at.x(), at.y(), true));
  }
}
