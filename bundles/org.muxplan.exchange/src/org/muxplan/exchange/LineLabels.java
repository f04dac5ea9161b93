package org.muxplan.exchange;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.model.quantity.Rate;

/** Finds a line rate in a map's free-text label, such as "OC48/STM16" or "2x10Gb/s". */
final class LineLabels {
  private static final double OC_1 = 51.84e6;
  private static final int MAX_LABEL = 200;
  private static final String NUMBER = "\\d{1,6}(?:\\.\\d{1,3})?";
  private static final Map<String, Double> PDH =
      Map.of(
          "T1", 1.544e6, "DS1", 1.544e6, "E1", 2.048e6, "E3", 34.368e6, "T3", 44.736e6, "DS3",
          44.736e6);
  private static final Pattern LINE =
      Pattern.compile(
          "(?i)(?<![\\w.,])(?:(?<before>\\d{1,3}) ?[x*] ?)?(?:"
              + "(?<sdh>OC|STM)[- ]?(?<level>\\d{1,3})(?!\\d)c?"
              + "|(?<pdh>[TE]-?[13]|DS-?[13])\\b"
              + ("|(?<rate>" + NUMBER + ")(?: ?[-–] ?" + NUMBER + ")? ?")
              + "(?:(?<prefix>[KMG])(?:bits?/s|b/s|bps|bits?|bs|bE|b|E)?|bits?/s|bps)(?![a-wyz])"
              + ")(?: ?[x*] ?(?<after>\\d{1,3})\\b)?");

  private static final Pattern ETHERNET = Pattern.compile("(?i)[\\d.x* ]+Gb?E");

  private LineLabels() {}

  /** The first rate named. Of a range it is the lower end, and "less than" gives the bound. */
  static Optional<Rate> rateOf(String label) {
    Matcher line = LINE.matcher(label);
    if (label.length() > MAX_LABEL || !line.find()) {
      return Optional.empty();
    }
    double rate = single(line) * times(line.group("before")) * times(line.group("after"));
    return rate > 0 ? Optional.of(Rate.of(rate)) : Optional.empty();
  }

  /** The rate of a text that is just a line's name, such as "STM-16", "2xE1" or "10GbE". */
  static Optional<Rate> rateOfName(String text) {
    Matcher line = LINE.matcher(text);
    boolean named =
        line.matches() && (line.group("rate") == null || ETHERNET.matcher(text).matches());
    return named ? rateOf(text) : Optional.empty();
  }

  private static double single(Matcher line) {
    if (line.group("sdh") != null) {
      int level = Integer.parseInt(line.group("level"));
      return OC_1 * level * (line.group("sdh").equalsIgnoreCase("STM") ? 3 : 1);
    }
    if (line.group("pdh") != null) {
      return PDH.getOrDefault(line.group("pdh").replace("-", "").toUpperCase(Locale.ROOT), 0.0);
    }
    String prefix = line.group("prefix");
    int power = prefix == null ? 0 : "KMG".indexOf(prefix.toUpperCase(Locale.ROOT)) + 1;
    return Double.parseDouble(line.group("rate")) * Math.pow(1000, power);
  }

  private static int times(String count) {
    return count == null ? 1 : Integer.parseInt(count);
  }
}
