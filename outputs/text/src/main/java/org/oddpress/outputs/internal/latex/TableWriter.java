package org.oddpress.outputs.internal.latex;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;

/** Writes a table. One that LaTeX cannot set as such is written cell after cell. */
final class TableWriter {
  private static final int MOST_COLUMNS = 24;
  private static final int DEEPEST = 3;

  /** No page ends inside a row, and a page holds about so many characters. */
  private static final int PAGE = 2200;

  private final LatexFile file;
  private final Tex out;

  TableWriter(LatexFile file) {
    this.file = file;
    this.out = file.out;
  }

  void write(Part.Tabular table, Place place) {
    boolean isLong = place.kind() == Place.Kind.TEXT && place.lists() == 0;
    if (!fits(table, isLong) || place.tables() >= DEEPEST || place.kind() == Place.Kind.ENTRY) {
      file.parts.write(table.cellAfterCell(), place);
      return;
    }
    String environment = isLong ? "longtable" : "tabular";
    file.macros.use("\\opColumn");
    file.macros.needPackage(isLong ? "longtable" : "array");
    String columns = table.widths().stream().map(TableWriter::column).collect(joining());
    out.endParagraph()
        .line(
            isLong
                ? "\\begin{longtable}{" + columns + "}"
                : "\\noindent\\begin{tabular}[t]{" + columns + "}");
    rule(table, "\\toprule");
    for (int y = 0; y < table.rows().size(); y++) {
      row(table, y, place);
      if (y + 1 == table.headRows()) {
        rule(table, "\\midrule");
        if (isLong && !hasMarks(table)) {
          out.line("\\endhead");
        }
      }
      if (isLong && y + 1 >= table.headRows() && file.notes.hasWaiting()) {
        out.macro("\\noalign", () -> file.notes.writeWaiting(place));
        out.endLine();
      }
    }
    rule(table, "\\bottomrule");
    out.endLine().raw("\\end{" + environment + "}");
    if (place.tables() == 0) {
      file.notes.writeWaiting(place);
    }
    out.endParagraph();
  }

  /** A head that holds a label is not repeated on each page. */
  private boolean hasMarks(Part.Tabular table) {
    boolean[] found = {false};
    List<Part> head =
        new Part.Tabular(table.rows().subList(0, table.headRows()), table.widths(), 0, false, false)
            .cellAfterCell();
    Part.forEachText(
        head,
        (spans, language) ->
            Span.forEach(
                spans,
                span ->
                    found[0] |=
                        span instanceof Span.Bookmark mark
                            && file.copy.linked().contains(mark.id())));
    return found[0];
  }

  private static boolean fits(Part.Tabular table, boolean isLong) {
    double whole = 0;
    for (List<Part.Box> row : table.rows()) {
      double tallest =
          row.stream()
              .mapToDouble(cell -> Part.length(cell.content()) / width(table, cell))
              .max()
              .orElse(0);
      whole = isLong ? Math.max(whole, tallest) : whole + tallest;
    }
    return whole <= PAGE && table.widths().size() <= MOST_COLUMNS;
  }

  private static double width(Part.Tabular table, Part.Box cell) {
    return table.widths().subList(cell.column(), cell.column() + cell.columns()).stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  private static String column(double share) {
    return "P{" + Tex.number(share) + "}";
  }

  private void rule(Part.Tabular table, String rule) {
    if (table.isRuled()) {
      file.macros.needPackage("booktabs");
      out.line(rule);
    }
  }

  /** A cell that takes several rows stands in the first. */
  private void row(Part.Tabular table, int y, Place place) {
    for (Part.Box cell : table.rows().get(y)) {
      out.raw(cell.column() == 0 ? "" : " & ");
      Runnable content = () -> cell(cell, place.inCell());
      if (cell.columns() == 1) {
        content.run();
      } else {
        out.macro(
            "\\multicolumn{" + cell.columns() + "}{" + column(width(table, cell)) + "}", content);
      }
    }
    out.raw(" ").command("\\\\").endLine();
  }

  private void cell(Part.Box cell, Place place) {
    if (cell.isHeading() && !cell.content().isEmpty()) {
      String macro =
          file.macros.define("heading of a table", "Table Heading", "+m", () -> "{\\bfseries#1}");
      out.macro(macro, () -> file.parts.writeInArgument(cell.content(), place));
    } else {
      file.parts.writeInArgument(cell.content(), place);
    }
  }
}
