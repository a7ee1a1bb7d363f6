package org.oddpress.outputs.internal.docx;

import org.oddpress.outputs.internal.copy.Span;

/** The images of a Word file. */
final class Drawings {
  private static final int UNITS_IN_POINT = 12_700;
  private static final double TWENTIETHS = 20;

  /** An image leaves this much of the page's height to its caption. */
  private static final double TALLEST = 0.85;

  private static final String DRAWING = Xml.SCHEMAS + "drawingml/2006/";

  private final Container container;
  private final int textHeight;
  private final String word;
  private int last;

  /** Takes the word for an image, which describes one that has no description. */
  Drawings(Container container, int textHeight, String word) {
    this.container = container;
    this.textHeight = textHeight;
    this.word = word;
  }

  /** Takes the width that there is, in twentieths of a point. */
  void write(Span.Picture picture, int room, Relationships relationships, Xml xml) {
    String path = "media/" + picture.name();
    container.add("word/" + path, picture.image().type(), picture.image().bytes());
    double scale =
        picture.scaleIn(room / TWENTIETHS, TALLEST * textHeight / TWENTIETHS) * UNITS_IN_POINT;
    Object[] size = {
      "cx", Math.round(picture.width() * scale), "cy", Math.round(picture.height() * scale)
    };
    String description = picture.description().isEmpty() ? word : picture.description();
    xml.start("w:r").start("w:drawing").start("wp:inline").empty("wp:extent", size);
    xml.empty("wp:docPr", "id", ++last, "name", picture.name(), "descr", description);
    xml.start("a:graphic", "xmlns:a", DRAWING + "main")
        .start("a:graphicData", "uri", DRAWING + "picture");
    xml.start("pic:pic", "xmlns:pic", DRAWING + "picture").start("pic:nvPicPr");
    xml.empty("pic:cNvPr", "id", last, "name", picture.name())
        .empty("pic:cNvPicPr")
        .end("pic:nvPicPr");
    xml.start("pic:blipFill").empty("a:blip", "r:embed", relationships.toPart("image", path));
    xml.start("a:stretch").empty("a:fillRect").end("a:stretch").end("pic:blipFill");
    xml.start("pic:spPr")
        .start("a:xfrm")
        .empty("a:off", "x", 0, "y", 0)
        .empty("a:ext", size)
        .end("a:xfrm");
    xml.start("a:prstGeom", "prst", "rect")
        .empty("a:avLst")
        .end("a:prstGeom")
        .end("pic:spPr")
        .end("pic:pic");
    xml.end("a:graphicData").end("a:graphic").end("wp:inline").end("w:drawing").end("w:r");
  }
}
