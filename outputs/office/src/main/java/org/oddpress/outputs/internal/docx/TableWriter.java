package org.oddpress.outputs.internal.docx;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.oddpress.outputs.internal.copy.Part;

/** Writes a table, or parallel texts as one with no rules. */
final class TableWriter {
  /** The margins of a cell, in twentieths of a point. */
  private static final int PADDING = 160;

  /** Word takes no more columns. */
  private static final int MOST_COLUMNS = 63;

  private final Styles styles;
  private final PartWriter parts;
  private final Xml xml;
  private final Place place;

  TableWriter(Styles styles, PartWriter parts, Xml xml, Place place) {
    this.styles = styles;
    this.parts = parts;
    this.xml = xml;
    this.place = place;
  }

  void write(Part.Tabular table) {
    if (table.widths().size() > MOST_COLUMNS) {
      parts.writeWhole(table.cellAfterCell(), place);
      return;
    }
    write(
        table,
        (cell, width) -> {
          String name = cell.isHeading() ? "Table Heading" : "Table Text";
          return Place.boxed(name, styles.standard(name), width, cell.isHeading());
        });
  }

  void write(Part.Parallel texts) {
    write(texts.asTable(), (cell, width) -> place.narrowed(width));
  }

  private void write(Part.Tabular table, BiFunction<Part.Box, Integer, Place> places) {
    int[] widths =
        table.widths().stream().mapToInt(share -> (int) (share * place.width())).toArray();
    xml.start("w:tbl").start("w:tblPr").value("w:tblStyle", styles.table(table.isRuled()));
    if (table.isRightToLeft()) {
      xml.empty("w:bidiVisual");
    }
    xml.empty("w:tblW", "w:w", Arrays.stream(widths).sum(), "w:type", "dxa");
    if (place.indent() > 0) {
      xml.empty("w:tblInd", "w:w", place.indent(), "w:type", "dxa");
    }
    xml.empty("w:tblLayout", "w:type", "fixed")
        .value("w:tblLook", table.headRows() > 0 ? "0020" : "0000");
    xml.end("w:tblPr").start("w:tblGrid");
    Arrays.stream(widths).forEach(width -> xml.empty("w:gridCol", "w:w", width));
    xml.end("w:tblGrid");
    for (int y = 0; y < table.rows().size(); y++) {
      xml.start("w:tr").raw(y < table.headRows() ? "<w:trPr><w:tblHeader/></w:trPr>" : "");
      for (Part.Box cell : table.rows().get(y)) {
        int width = Arrays.stream(widths, cell.column(), cell.column() + cell.columns()).sum();
        xml.start("w:tc").start("w:tcPr").empty("w:tcW", "w:w", width, "w:type", "dxa");
        if (cell.columns() > 1) {
          xml.value("w:gridSpan", cell.columns());
        }
        if (cell.rows() != 1) {
          xml.value("w:vMerge", cell.rows() == 0 ? "continue" : "restart");
        }
        xml.end("w:tcPr");
        parts.writeWhole(cell.content(), places.apply(cell, Math.max(PADDING, width - PADDING)));
        xml.end("w:tc");
      }
      xml.end("w:tr");
    }
    xml.end("w:tbl");
  }
}
