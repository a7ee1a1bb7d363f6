package org.oddpress.outputs.internal.print.page;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.GalleyLine.Numbering;
import org.oddpress.outputs.internal.print.galley.GalleyLine.PageBreak;
import org.oddpress.outputs.internal.print.line.Mark;

/**
 * The numbers of the lines. The count starts anew with each main division, and follows the
 * edition's own numbers where it gives any.
 */
public final class LineCount {
  private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,9})\\D*");
  private static final String IN_A_HEADING = "tit.";

  private final IdentityHashMap<GalleyLine, String> printed = new IdentityHashMap<>();
  private final Map<Integer, String> lemmaStarts = new HashMap<>();
  private final Map<Integer, String> references = new HashMap<>();

  /** Counts a galley; without {@code everywhere}, only divisions with an apparatus show it. */
  public LineCount(Galley text, boolean everywhere) {
    List<GalleyLine> lines = text.lines();
    for (int start = 0, end = 1; start < lines.size(); end++) {
      if (end == lines.size() || lines.get(end).breakAbove() == PageBreak.FORCED) {
        List<GalleyLine> division = lines.subList(start, end);
        count(division, everywhere || division.stream().anyMatch(LineCount::hasVariant));
        start = end;
      }
    }
  }

  private static boolean hasVariant(GalleyLine line) {
    return !line.marks(Mark.Variant.class).isEmpty();
  }

  private void count(List<GalleyLine> division, boolean numbered) {
    String prefix = "";
    int number = 0;
    String label = "1";
    // The lines of another edition that are run on here cannot be counted on from.
    boolean isRunOn = false;
    for (GalleyLine line : division) {
      List<Mark.LineNumber> given = line.marks(Mark.LineNumber.class);
      if (!given.isEmpty()) {
        Mark.LineNumber first =
            given.stream().filter(Mark.LineNumber::isShown).findFirst().orElse(given.get(0));
        label = first.label();
        isRunOn = first.isRunOn();
        Matcher parts = LAST_NUMBER.matcher(label);
        if (parts.matches()) {
          prefix = parts.group(1);
          number = Integer.parseInt(parts.group(2));
        }
      } else if (line.numbering() == Numbering.NEXT && !isRunOn) {
        label = prefix + ++number;
      }
      boolean isCounted = numbered && !isRunOn && line.numbering() == Numbering.NEXT;
      if (given.isEmpty()
          ? isCounted && LineNumbers.isShown(label)
          : given.stream().anyMatch(Mark.LineNumber::isShown)) {
        printed.put(line, label);
      }
      String here = line.numbering() == Numbering.TITLE ? IN_A_HEADING : label;
      for (Mark mark : line.marks()) {
        if (mark instanceof Mark.Lemma lemma) {
          lemmaStarts.put(lemma.key(), here);
        } else if (mark instanceof Mark.Variant variant) {
          String start = lemmaStarts.getOrDefault(variant.key(), here);
          references.put(variant.key(), start.equals(here) ? here : start + "–" + here);
        }
      }
    }
  }

  /** The number to print beside a line, if any. */
  Optional<String> printed(GalleyLine line) {
    return Optional.ofNullable(printed.get(line));
  }

  /** The line or lines that an entry of the apparatus is about. */
  String reference(int key) {
    return references.getOrDefault(key, "");
  }
}
