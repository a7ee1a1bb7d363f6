package org.oddpress.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Measures how many of a document's letters an output has, in runs of ten. */
final class KeptText {
  private static final int RUN = 10;
  private static final String UNREAD =
      "teiHeader, standOff, facsimile, figDesc, index, interpGrp, binaryObject, *|math, formula,"
          + " *|include";

  private KeptText() {}

  static double share(Path document, String output) throws IOException {
    Element root = Jsoup.parse(document.toFile(), null, "", Parser.xmlParser());
    root.select(UNREAD).remove();
    String shown = letters(output);
    Set<String> runs = new HashSet<>();
    for (int i = 0; i + RUN <= shown.length(); i++) {
      runs.add(shown.substring(i, i + RUN));
    }
    int all = 0;
    int kept = 0;
    for (TextNode node : root.nodeStream(TextNode.class).toList()) {
      String text = letters(node.getWholeText());
      for (int i = 0; i < text.length(); i += RUN) {
        String run = text.substring(i, Math.min(text.length(), i + RUN));
        all += run.length();
        kept +=
            runs.contains(run) || (run.length() < RUN && shown.contains(run)) ? run.length() : 0;
      }
    }
    return all == 0 ? 1 : kept / (double) all;
  }

  private static String letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toUpperCase(Locale.ROOT);
  }
}
