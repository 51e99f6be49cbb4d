package org.casewell.platform.csv;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;

/**
 * A CSV file as spreadsheets save them. It finds the separator and the header, under a title if
 * there is one, and matches column names whatever their case, spaces and punctuation.
 */
public final class Sheet {
  private static final String SEPARATORS = ",;\t|";
  private static final int MOST_ROWS_ABOVE_HEADER = 30;
  private static final Pattern DAY_FIRST =
      Pattern.compile("(1[3-9]|2\\d|3[01])[-/]\\d\\d?[-/]\\d\\d.*");
  private static final int LONGEST_LINE = 100_000;
  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\h\\u200B]++|(?<![\\s\\h\\u200B])[\\s\\h\\u200B]++$");

  /** A row that is not blank, with the line of the file on which it starts. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    public long line() {
      return line;
    }

    /** The trimmed cell; empty when the column or the cell is missing. */
    public String get(String column) {
      return at(columns.getOrDefault(column, cells.size()));
    }

    /** The cell to the right of a column's, where an unquoted separator would push its tail. */
    public String after(String column) {
      return at(columns.getOrDefault(column, cells.size()) + 1);
    }

    /**
     * Hands over each cell that is not empty with its column's name, the required ones first. Gives
     * a fault for each that the reader finds {@link Cells.Unreadable}.
     */
    public List<Fault> readCells(BiConsumer<String, String> reader) {
      var faults = new ArrayList<Fault>();
      for (String column : known) {
        String cell = get(column);
        try {
          if (!cell.isEmpty()) {
            reader.accept(column, cell);
          }
        } catch (Cells.Unreadable e) {
          faults.add(new Fault(column, String.valueOf(e.getMessage())));
        }
      }
      return faults;
    }

    public boolean isWiderThanHeader() {
      return cells.size() > header.cells().size();
    }

    public boolean spillsPastHeader() {
      return cells.stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty());
    }

    /** Whether an amount such as 1,400 seems to have been written without quotation marks. */
    public boolean seemsSplitAt(String column) {
      return spillsPastHeader()
          || (isWiderThanHeader() && !get(column).isEmpty())
          || (get(column).matches("\\$?\\d") && after(column).matches("\\d{3}(\\.\\d\\d?)?"));
    }

    private String at(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }
  }

  private record Line(long number, List<String> cells) {}

  private record Candidate(char separator, Line line, long matches) {}

  private final String text;
  private final char separator;
  private final Line header;
  private final List<String> known;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> ignored = new ArrayList<>();

  /** Finds the header, or refuses the file with the cause. */
  public Sheet(CsvFile file, List<String> required, List<String> optional) {
    text = file.text();
    if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw Refusal.invalid("", "has a line of more than " + LONGEST_LINE + " characters");
    }
    Candidate best =
        SEPARATORS
            .chars()
            .mapToObj(candidate -> candidates((char) candidate, required))
            .flatMap(List::stream)
            .reduce((one, other) -> other.matches() > one.matches() ? other : one)
            .filter(candidate -> candidate.matches() >= 2)
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "",
                        "has no header in its first "
                            + MOST_ROWS_ABOVE_HEADER
                            + " rows; it needs the columns "
                            + String.join(", ", required)));
    separator = best.separator();
    header = best.line();
    known = Stream.concat(required.stream(), optional.stream()).toList();
    mapColumns(required);
  }

  /** The names of the columns that are not read. */
  public List<String> ignoredColumns() {
    return List.copyOf(ignored);
  }

  /** Hands over each row under the header. Blank rows and repeats of the header are passed over. */
  public void forEachRow(Consumer<Row> reader) {
    long broken =
        read(
            separator,
            Long.MAX_VALUE,
            line -> {
              if (line.number() > header.number() && !line.cells().equals(header.cells())) {
                reader.accept(new Row(line.number(), line.cells()));
              }
            });
    if (broken > 0) {
      throw Refusal.invalid(
          "line " + broken,
          "has a quotation mark that is never closed, or is closed in the middle of a cell");
    }
  }

  /** The same, and a 413 at the first row over the limit. */
  public void forEachRow(RowLimit limit, Consumer<Row> reader) {
    var taken = new AtomicInteger();
    forEachRow(
        row -> {
          limit.requireRoomAfter(taken.getAndIncrement());
          reader.accept(row);
        });
  }

  /** All the rows, so that a file which is too long or broken is refused before any is used. */
  public List<Row> rows(RowLimit limit) {
    var rows = new ArrayList<Row>();
    forEachRow(limit, rows::add);
    return rows;
  }

  /**
   * Refuses a file in which a date shows that the day comes first, because its other dates would be
   * misread.
   */
  public void requireMonthFirst(String... dateColumns) {
    forEachRow(
        row ->
            Arrays.stream(dateColumns)
                .filter(column -> DAY_FIRST.matcher(row.get(column)).matches())
                .findFirst()
                .ifPresent(
                    column -> {
                      throw Refusal.invalid(
                          "line " + row.line(),
                          "has the day before the month in "
                              + column
                              + ", so no date of the file can be trusted; write them like 2026-04-15");
                    }));
  }

  private List<Candidate> candidates(char candidate, List<String> required) {
    var found = new ArrayList<Candidate>();
    read(
        candidate,
        MOST_ROWS_ABOVE_HEADER,
        line ->
            found.add(
                new Candidate(
                    candidate,
                    line,
                    required.stream()
                        .map(Sheet::key)
                        .filter(line.cells().stream().map(Sheet::key).collect(toSet())::contains)
                        .count())));
    return found;
  }

  private void mapColumns(List<String> required) {
    Map<String, String> byKey = known.stream().collect(toMap(Sheet::key, name -> name));
    var faults = new ArrayList<Fault>();
    for (int i = 0; i < header.cells().size(); i++) {
      String written = header.cells().get(i);
      String name = byKey.get(key(written));
      if (name == null && !written.isEmpty()) {
        ignored.add(Fault.safeToRepeat(written));
      } else if (name != null && columns.put(name, i) != null) {
        faults.add(new Fault(name, "is in the header twice, on line " + header.number()));
      }
    }
    required.stream()
        .filter(name -> !columns.containsKey(name))
        .forEach(
            name ->
                faults.add(
                    new Fault(name, "is missing from the header on line " + header.number())));
    Refusal.unlessEmpty(faults);
  }

  /** Reads up to so many rows that are not blank. Gives the line at which the file broke, or 0. */
  private long read(char delimiter, long most, Consumer<Line> reader) {
    long next = 1;
    try (CSVParser parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .get()
            .parse(new StringReader(text))) {
      Iterator<CSVRecord> records = parser.iterator();
      for (long count = 0;
          count < most && records.hasNext();
          next = parser.getCurrentLineNumber() + 1) {
        List<String> cells =
            records.next().stream().map(cell -> PADDING.matcher(cell).replaceAll("")).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          count++;
          reader.accept(new Line(next, cells));
        }
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      return next;
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
