package org.muxplan.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Row;
import org.muxplan.model.text.Table;
import org.muxplan.model.text.Words;

/** The meaning of a table's columns. */
final class Header {
  private static final Pattern DEMAND_FILE = Pattern.compile("(?i)demand|traffic|flow|matrix");
  private static final Pattern LINK_FILE = Pattern.compile("(?i)link|edge|topolog|trunk");
  private static final Pattern RATE_UNIT = Pattern.compile("(?i)[kmgt](bps|b/s|bits?)");
  private static final int MIN_MISSPELT = 4;
  private static final Map<ImportFormat, List<Column>> USED =
      Map.of(
          ImportFormat.LINKS,
          List.of(
              Column.FROM,
              Column.TO,
              Column.ID,
              Column.NAME,
              Column.UNIT,
              Column.DELAY,
              Column.DUPLEX,
              Column.CHANNELS),
          ImportFormat.DEMANDS,
          List.of(
              Column.FROM,
              Column.TO,
              Column.ID,
              Column.NAME,
              Column.UNIT,
              Column.CLASS,
              Column.SOURCES),
          ImportFormat.NODES,
          List.of(Column.ID, Column.NAME, Column.LONGITUDE, Column.LATITUDE, Column.X, Column.Y));

  private final Table table;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final Map<Column, String> units = new EnumMap<>(Column.class);

  Header(Table table) throws InputException {
    this.table = table;
    Row row = table.header();
    for (int i = 0; i < row.cells().size(); i++) {
      Column.Title title = Column.parse(row.cell(i)).orElse(null);
      if (title != null) {
        Integer earlier = positions.putIfAbsent(title.column(), i);
        if (earlier == null) {
          units.put(title.column(), title.unit());
        } else if (title.column() != Column.NAME && title.column() != Column.ID) {
          throw table.fault(
              row,
              "The columns %s and %s mean the same. Remove or rename one."
                  .formatted(Words.quote(row.cell(earlier)), Words.quote(row.cell(i))));
        }
      }
    }
  }

  /** Whether a row names the columns of links, demands or nodes. */
  static boolean isHeader(List<String> cells) {
    if (isRowBetweenLetters(cells)) {
      return false;
    }
    Set<Column> found =
        cells.stream()
            .flatMap(cell -> Column.parse(cell).stream())
            .map(Column.Title::column)
            .collect(Collectors.toSet());
    return found.containsAll(List.of(Column.FROM, Column.TO))
        || found.containsAll(List.of(Column.LONGITUDE, Column.LATITUDE))
        || found.containsAll(List.of(Column.X, Column.Y));
  }

  /** Tells the data {@code A,B,100} from the titles {@code A,B,capacity}. */
  private static boolean isRowBetweenLetters(List<String> cells) {
    return cells.stream().anyMatch(cell -> Numbers.leadingLength(cell) > 0)
        && cells.stream().allMatch(cell -> cell.length() < 2 || Column.parse(cell).isEmpty());
  }

  /** The kind of table, by its columns and, if they leave it open, by the file's name. */
  ImportFormat kind(String fileName) {
    if (!has(Column.FROM) || !has(Column.TO)) {
      return ImportFormat.NODES;
    }
    if (has(Column.CAPACITY)) {
      return ImportFormat.LINKS;
    }
    if (has(Column.DEMAND) || has(Column.SOURCES) || DEMAND_FILE.matcher(fileName).find()) {
      return ImportFormat.DEMANDS;
    }
    return has(Column.RATE) && !LINK_FILE.matcher(fileName).find()
        ? ImportFormat.DEMANDS
        : ImportFormat.LINKS;
  }

  /** The column that holds the capacity or the demand, whether the table has it or not. */
  Column rateColumn(ImportFormat kind) {
    Column proper = kind == ImportFormat.LINKS ? Column.CAPACITY : Column.DEMAND;
    return Stream.of(proper, Column.BANDWIDTH, Column.RATE)
        .filter(this::has)
        .findFirst()
        .orElse(proper);
  }

  /** Notes the columns that are not used, and refuses one that looks like a slip for a used one. */
  void checkUnused(ImportFormat kind, Remarks remarks) throws InputException {
    List<Column> used = new ArrayList<>(USED.get(kind));
    used.add(rateColumn(kind));
    List<String> absent =
        Stream.concat(
                used.stream(), has(rateColumn(kind)) ? Stream.empty() : Stream.of(Column.DEMAND))
            .filter(column -> !has(column))
            .map(Column::title)
            .filter(title -> title.length() > MIN_MISSPELT)
            .toList();
    Set<Integer> taken = used.stream().map(this::position).collect(Collectors.toSet());
    Row row = table.header();
    for (int i = 0; i < row.cells().size(); i++) {
      String title = row.cell(i);
      if (!taken.contains(i) && !title.isEmpty()) {
        String word = Column.plain(title);
        Optional<String> meant =
            Column.parse(title).isPresent() ? Optional.empty() : meant(word, absent);
        if (meant.isEmpty()
            && absent.contains(Column.CAPACITY.title())
            && RATE_UNIT.matcher(title).find()) {
          meant = Optional.of(Column.CAPACITY.title());
        }
        if (meant.isPresent()) {
          throw table.fault(
              row,
              "Unknown column %s. Did you mean %s? If not, give it another title."
                  .formatted(Words.quote(title), Words.quote(meant.get())));
        }
        remarks.note("Columns that are not used", Words.quote(title));
      }
    }
  }

  private static Optional<String> meant(String word, List<String> absent) {
    return Stream.of(Column.CAPACITY.title(), Column.DEMAND.title())
        .filter(rate -> absent.contains(rate) && word.contains(rate))
        .findFirst()
        .or(() -> Words.closest(word, absent).filter(slip -> word.length() > MIN_MISSPELT));
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** The column's place, or -1. */
  int position(Column column) {
    return positions.getOrDefault(column, -1);
  }

  /** The unit in the column's title, or null. */
  String unit(Column column) {
    return units.get(column);
  }
}
