package org.oddpress.outputs.internal.print.font;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.outputs.internal.common.PackedFiles;

/** The fonts that come with oddpress. */
final class BundledFonts {
  /** The key of the family in which books are set. */
  static final String BOOK_FACE = "ebgaramond";

  /** The families that fill in for any other, in this order. */
  static final List<String> WITH_SERIFS = List.of("liberationserif", "dejavuserif");

  static final String WITHOUT_SERIFS = "dejavusans";

  private static final String GARAMOND = "/org/oddpress/outputs/print/fonts/EBGaramond_";
  private static final String LIBERATION =
      "/com/mpobjects/jasperreports/fonts/liberation/Liberation";
  private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVu";
  private static final Map<String, Optional<FontFile>> READ = new ConcurrentHashMap<>();

  private BundledFonts() {}

  /** Nothing for another family, and for the book face in a build that lacks it. */
  static Optional<FontFile> named(String family, boolean bold, boolean italic) {
    String style = (bold ? "Bold" : "") + (italic ? "Italic" : "");
    String liberation = style.isEmpty() ? "-Regular" : "-" + style;
    String dejaVu = style.isEmpty() ? "" : "-" + style;
    String resource =
        switch (family) {
          case BOOK_FACE ->
              GARAMOND + (bold ? "600SemiBold" : "400Regular") + (italic ? "_Italic" : "");
          case "times", "timesnewroman", "liberationserif" -> LIBERATION + "Serif" + liberation;
          case "sansserif", "systemui", "arial", "helvetica", "liberationsans" ->
              LIBERATION + "Sans" + liberation;
          case "monospace", "couriernew", "liberationmono" -> LIBERATION + "Mono" + liberation;
          case "dejavuserif" -> DEJAVU + "Serif" + dejaVu;
          case "dejavusans" -> DEJAVU + "Sans" + dejaVu.replace("Italic", "Oblique");
          default -> "";
        };
    return resource.isEmpty()
        ? Optional.empty()
        : READ.computeIfAbsent(resource + ".ttf", BundledFonts::read);
  }

  private static Optional<FontFile> read(String resource) {
    if (BundledFonts.class.getResource(resource) == null) {
      return Optional.empty();
    }
    return FontFile.in(PackedFiles.bytes(resource)).stream().findFirst();
  }
}
