package org.muxplan.model.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out a table's separator, header and decimal mark from its first rows. */
final class TableShape {
  private static final Pattern STATED = Pattern.compile("(?i)\"?sep=([,;|\t])\"?\\R");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern NUMBER =
      Pattern.compile("[+−-]?[.,]?\\d[\\d.,]*+(?<!,)([eE][+-]?\\d+)?");
  private static final int SAMPLE_LINES = 200;

  private TableShape() {}

  /** The separator that most lines share; of near equals, the one least likely to be in a cell. */
  static char separator(String head) {
    Matcher stated = STATED.matcher(head);
    if (stated.lookingAt()) {
      return stated.group(1).charAt(0);
    }
    List<String> lines =
        QUOTED
            .matcher(head)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(SAMPLE_LINES)
            .toList();
    long blankSeparated = lines.stream().filter(TableShape::isNumbersAndBlanks).count();
    long best =
        Math.max(blankSeparated, "\t;|,".chars().mapToLong(c -> count(lines, c)).max().orElse(0));
    for (char candidate : "\t;|".toCharArray()) {
      if (count(lines, candidate) * 2 > best) {
        return candidate;
      }
    }
    long commas = count(lines, ',');
    return commas > blankSeparated * 2 && commas * 5 > lines.size() ? ',' : RowReader.BLANKS;
  }

  /** The separator that splits some line into an acceptable header, or else the usual guess. */
  static char separator(String head, Predicate<List<String>> isHeader) {
    for (String line : head.lines().limit(SAMPLE_LINES).toList()) {
      for (char candidate : "\t;|,".toCharArray()) {
        String[] cells = line.replace("\"", "").split("[" + candidate + "]");
        if (cells.length > 1 && isHeader.test(Stream.of(cells).map(Words::strip).toList())) {
          return candidate;
        }
      }
    }
    return separator(head);
  }

  private static long count(List<String> lines, int separator) {
    return lines.stream().filter(line -> line.indexOf(separator) >= 0).count();
  }

  private static boolean isNumbersAndBlanks(String line) {
    String[] words = line.strip().split("[ \t]+");
    Predicate<String> isNumber = NUMBER.asMatchPredicate();
    return Stream.of(words).filter(isNumber).count() > 1
        && Stream.of(words).filter(word -> word.contains(",")).allMatch(isNumber);
  }

  /** The first row that has its numbers where most rows have them, or the size if none has any. */
  static int firstNumericRow(List<Row> rows) {
    List<String> patterns = rows.stream().map(TableShape::numberPattern).toList();
    Map<String, Integer> counts = new HashMap<>();
    String usual = null;
    for (String pattern : patterns) {
      if (pattern.contains("1")
          && counts.merge(pattern, 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = pattern;
      }
    }
    if (usual == null) {
      return rows.size();
    }
    int first = patterns.indexOf(usual);
    while (first > 0 && isDamagedData(rows.get(first - 1), rows.get(first))) {
      first--;
    }
    return first;
  }

  /** Whether a row is too like the data below it to be passed over as a title. */
  private static boolean isDamagedData(Row row, Row below) {
    return !row.isComment()
        && row.cells().size() == below.cells().size()
        && row.cells().stream().anyMatch(cell -> NUMBER.matcher(cell).matches());
  }

  private static String numberPattern(Row row) {
    if (row.isComment()) {
      return "";
    }
    return row.cells().stream()
        .map(cell -> Numbers.leadingLength(cell) > 0 ? "1" : "a")
        .collect(Collectors.joining())
        .replaceFirst("(?<=1)a++$", "");
  }

  /**
   * The mark that the rows' numbers prove. Without proof, semicolons leave both readings of {@code
   * 1.500} open, since spreadsheets that use them group thousands with points.
   */
  static DecimalMark decimalMark(List<Row> rows, char separator) {
    boolean point = false;
    boolean comma = false;
    for (Row row : rows) {
      for (String cell : row.cells()) {
        DecimalMark mark = Numbers.markOf(cell.substring(0, Numbers.leadingLength(cell)));
        point |= mark == DecimalMark.POINT;
        comma |= mark == DecimalMark.COMMA;
      }
    }
    if (point != comma) {
      return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    return point || separator == ';' ? DecimalMark.MIXED : DecimalMark.UNKNOWN;
  }
}
