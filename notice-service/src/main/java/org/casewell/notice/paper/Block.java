package org.casewell.notice.paper;

import java.util.List;

/** One piece of a section's layout: paragraphs, a list, a box or a table. */
public record Block(
    Shape shape, List<Line> lines, List<Column> columns, List<List<List<Line>>> rows) {
  /** How a block is set. BLANKS are labels with room to write under each. */
  public enum Shape {
    CALLOUT,
    PARAGRAPHS,
    SUBHEADING,
    BULLETS,
    CARD,
    BLANKS,
    TABLE
  }

  /** A table's column, with its share of the width. */
  public record Column(String heading, int percent) {}

  public static Block of(Shape shape, List<Line> lines) {
    return new Block(shape, lines, List.of(), List.of());
  }

  public static Block callout(Line... lines) {
    return of(Shape.CALLOUT, List.of(lines));
  }

  public static Block paragraphs(Line... lines) {
    return of(Shape.PARAGRAPHS, List.of(lines));
  }

  public static Block bullets(List<Line> lines) {
    return of(Shape.BULLETS, lines);
  }

  public static Block subheading(String text) {
    return of(Shape.SUBHEADING, List.of(Line.of(text)));
  }

  /** Each row has a cell for each column, and each cell has lines. */
  public static Block table(List<Column> columns, List<List<List<Line>>> rows) {
    return new Block(Shape.TABLE, List.of(), columns, rows);
  }

  /** A table with plain text in each cell. */
  public static Block plainTable(List<Column> columns, List<List<String>> rows) {
    return table(
        columns,
        rows.stream()
            .map(row -> row.stream().map(cell -> List.of(Line.of(cell))).toList())
            .toList());
  }

  boolean isEmpty() {
    return lines.isEmpty() && rows.isEmpty();
  }
}
