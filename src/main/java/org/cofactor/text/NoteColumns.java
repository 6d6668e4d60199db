package org.cofactor.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Drops from a table the columns whose header says that they hold notes, and empty ones beside
 * powers.
 */
final class NoteColumns {
  private static final Pattern NOTE_HEADER =
      Pattern.compile("(?i)\"?(?:notes?|remarks?|comments?|descriptions?|labels?|sources?)\"?");

  /** A header comes within this many lines of the top. */
  private static final int MOST_TITLE_LINES = 10;

  private NoteColumns() {}

  static Source drop(Source table) {
    List<Source> lines = table.lines();
    for (int top = 0; top < Math.min(lines.size(), MOST_TITLE_LINES); top++) {
      Source header = lines.get(top);
      char separator = header.contains(';') ? ';' : header.contains('\t') ? '\t' : ',';
      List<Source> names = LineKinds.isBare(header) ? List.of() : header.split(separator);
      List<Source> rows = lines.subList(top, lines.size());
      int[] kept =
          IntStream.range(0, names.size())
              .filter(i -> !isNote(names, i, rows, separator))
              .toArray();
      if (kept.length > 0 && kept.length < names.size()) {
        return keep(table, rows, separator, names.size(), kept);
      }
    }
    return table;
  }

  private static boolean isNote(List<Source> names, int column, List<Source> rows, char separator) {
    return names.get(column).matcher(NOTE_HEADER).matches()
        || (names.get(column).isEmpty()
            && names.stream().anyMatch(Table::namesPowers)
            && rows.stream()
                .map(row -> row.split(separator))
                .allMatch(cells -> cells.size() <= column || cells.get(column).isEmpty()));
  }

  private static Source keep(
      Source table, List<Source> rows, char separator, int count, int[] kept) {
    Rewrite rest = new Rewrite(table);
    rest.copy(table.part(table.from(), rows.get(0).from()));
    for (Source row : rows) {
      List<Source> cells = row.split(separator);
      if (cells.size() != count && !LineKinds.isEmptyCells(row.strip())) {
        throw row.fault("the header names " + count + " columns, but this row has " + cells.size());
      }
      for (int i = 0; cells.size() == count && i < kept.length; i++) {
        if (cells.get(kept[i]).isEmpty()
            && row.from() > rows.get(0).from()
            && !LineKinds.isEmptyCells(row.strip())) {
          throw cells.get(kept[i]).fault("a coefficient is missing; write 0 for a zero");
        }
        rest.insert(i == 0 ? "" : String.valueOf(separator), cells.get(kept[i]).from());
        rest.copy(cells.get(kept[i]));
      }
      rest.insert("\n", row.to());
    }
    return rest.result().strip();
  }
}
