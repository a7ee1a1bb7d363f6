package org.oddpress.outputs.internal.latex;

import java.util.List;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.copy.Part;

/** Writes two parallel texts for reledpar, on facing pages or in columns. */
final class ParallelWriter {
  /** Reledpar keeps each passage in a box until it sets them, and has only so many. */
  private static final int PASSAGES_AT_ONCE = 400;

  private static final List<String> SIDES = List.of("Leftside", "Rightside");

  private final LatexFile file;
  private final Tex out;

  ParallelWriter(LatexFile file) {
    this.file = file;
    this.out = file.out;
  }

  void write(Part.Parallel texts, Place place) {
    file.macros.needPackage("reledmac");
    file.macros.needPackage("reledpar");
    boolean isFacing = BookStructure.isFacing(file.copy.flow());
    String environment = isFacing ? "pages" : "pairs";
    int all = texts.rows().size();
    for (int start = 0; start < all; start += PASSAGES_AT_ONCE) {
      List<List<List<Part>>> rows =
          texts.rows().subList(start, Math.min(all, start + PASSAGES_AT_ONCE));
      out.endParagraph().line("\\begin{" + environment + "}");
      for (int side = 0; side < SIDES.size(); side++) {
        out.line("\\begin{" + SIDES.get(side) + "}")
            .line(start == 0 ? "\\beginnumbering" : "\\resumenumbering");
        for (List<List<Part>> row : rows) {
          passage(row.get(side), place);
        }
        out.line(start + rows.size() == all ? "\\endnumbering" : "\\pausenumbering")
            .line("\\end{" + SIDES.get(side) + "}");
      }
      out.line("\\end{" + environment + "}")
          .line(isFacing ? "\\Pages" : "\\Columns")
          .endParagraph();
    }
  }

  private void passage(List<Part> parts, Place place) {
    String language = file.languages.choose(Part.firstLanguage(parts).orElse(""), place.language());
    out.line("\\pstart");
    if (!language.equals(place.language())) {
      out.line("\\selectlanguage{" + language + "}");
    }
    Place inside = place.as(Place.Kind.PASSAGE).in(language);
    if (parts.isEmpty()) {
      out.raw("\\skipnumbering\\mbox{}");
    }
    file.parts.write(parts, inside);
    out.line("\\pend");
  }
}
