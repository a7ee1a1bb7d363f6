package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.print.font.Letters;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.GalleyLine.Numbering;
import org.oddpress.outputs.internal.print.galley.GalleyLine.PageBreak;
import org.oddpress.outputs.internal.print.galley.PrintNote;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Mark;

/**
 * The numbers of the lines, and the lines that each note is about. The count follows the edition's
 * own numbers where it gives any, and each of several parallel texts has its own.
 */
public final class LineCount {
  private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,9})\\D*");
  private static final String IN_A_HEADING = "tit.";

  /** A passage whose lines are in more disorder than this is cited by its first and last. */
  private static final int MOST_RUNS = 4;

  /** Where the count begins anew. */
  public enum Restart {
    SECTION,
    PAGE,
    THROUGHOUT;

    /** With each section, if the name is no other's. */
    public static Restart named(String name) {
      return Arrays.stream(values())
          .filter(restart -> restart.name().equalsIgnoreCase(name))
          .findFirst()
          .orElse(SECTION);
    }
  }

  /**
   * The lines of a page, by their indexes, and the number of the page on which the text goes on.
   */
  record Extent(int first, int end, @Nullable Folio following) {}

  /**
   * What is known of a line.
   *
   * @param before how many lines of its text have been counted before it
   * @param isOwn whether its label comes from the edition's numbers
   * @param isNumbered whether it is counted in a division that shows its numbers
   * @param isAsked whether the edition wants its number shown; null if it gives it none
   */
  private record Counted(
      int index,
      String label,
      int before,
      boolean isOwn,
      boolean isNumbered,
      @Nullable Boolean isAsked) {}

  /**
   * The first and the last line that a note is about, and the words of the first before its lemma.
   */
  private record Span(int first, int last, String wordsBefore) {}

  private final List<GalleyLine> lines;
  private final Restart restart;
  private final IdentityHashMap<GalleyLine, Counted> counted = new IdentityHashMap<>();
  private final Map<Integer, Span> spans = new HashMap<>();

  /** Counts a galley; without {@code everywhere}, only divisions whose lines are cited show it. */
  public LineCount(
      Galley text, Map<Integer, PrintNote> notes, boolean everywhere, Restart restart) {
    this.lines = text.lines();
    this.restart = restart;
    Map<Integer, Counter> counters = new HashMap<>();
    for (int start = 0, end = 1; start < lines.size(); end++) {
      if (end == lines.size() || beginsDivision(lines.get(end))) {
        boolean numbered =
            everywhere || lines.subList(start, end).stream().anyMatch(LineCount::isCited);
        counters.values().forEach(Counter::beginDivision);
        for (int i = start; i < end; i++) {
          counted.put(
              lines.get(i),
              counters.computeIfAbsent(side(i), unused -> new Counter()).count(i, numbered));
        }
        start = end;
      }
    }
    findSpans(notes);
  }

  private int side(int index) {
    return Math.max(0, lines.get(index).side().index());
  }

  private static boolean beginsDivision(GalleyLine line) {
    return line.breakAbove() == PageBreak.FORCED || line.marks().contains(Mark.Division.BEGINS);
  }

  private static boolean isCited(GalleyLine line) {
    return line.marks().stream()
        .anyMatch(mark -> mark instanceof Mark.Variant || mark instanceof Mark.Cited);
  }

  /** The count of one text. */
  private final class Counter {
    /** The lines counted in all, and since the count last began. */
    private int total;

    private int sinceRestart;

    // The edition's own number that was last given or counted on to.
    private String prefix = "";
    private int number;
    private String label = "1";
    private boolean isOwn;

    /** The lines of another edition that are run on here cannot be counted on from. */
    private boolean isRunOn;

    private boolean wasTurned;

    void beginDivision() {
      sinceRestart = restart == Restart.THROUGHOUT ? total : 0;
      label = String.valueOf(sinceRestart + 1);
      isOwn = false;
      isRunOn = false;
    }

    Counted count(int index, boolean numbered) {
      GalleyLine line = lines.get(index);
      // Letters such as a to d come again in each stanza, so a note could not be found by them.
      List<Mark.LineNumber> given =
          line.marks(Mark.LineNumber.class).stream()
              .filter(own -> !numbered || LAST_NUMBER.matcher(own.label()).matches())
              .toList();
      boolean counts = line.numbering() == Numbering.NEXT;
      boolean sharesNumber = false;
      if (!given.isEmpty()) {
        follow(given.stream().filter(Mark.LineNumber::isShown).findFirst().orElse(given.get(0)));
      } else if (counts && !isRunOn) {
        // The edition's numbers go on over verses and over the lines of a source, but not into
        // other prose.
        isOwn &= line.isVerse() || !line.beginsParagraph();
        sharesNumber = isOwn && wasTurned;
        if (!sharesNumber) {
          label = isOwn ? prefix + ++number : String.valueOf(sinceRestart + 1);
        }
      }
      total += counts ? 1 : 0;
      sinceRestart += counts ? 1 : 0;
      wasTurned = line.content().ending() != Line.Ending.FORCED;
      Boolean isAsked = given.isEmpty() ? null : given.stream().anyMatch(Mark.LineNumber::isShown);
      return new Counted(
          index,
          label,
          Math.max(0, total - 1),
          isOwn,
          numbered && counts && !isRunOn && !sharesNumber,
          isAsked);
    }

    private void follow(Mark.LineNumber given) {
      label = given.label();
      isOwn = true;
      isRunOn = given.isRunOn();
      Matcher parts = LAST_NUMBER.matcher(label);
      if (parts.matches()) {
        prefix = parts.group(1);
        number = Integer.parseInt(parts.group(2));
      }
    }
  }

  /**
   * Also moves each note to the line on which its passage begins, so that it stands on that page.
   */
  private void findSpans(Map<Integer, PrintNote> notes) {
    Map<String, Integer> anchors = new HashMap<>();
    Map<Integer, Span> lemmas = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      for (Mark mark : List.copyOf(lines.get(i).marks())) {
        if (mark instanceof Mark.Anchor anchor) {
          anchors.put(anchor.id(), i);
        } else if (mark instanceof Mark.Lemma lemma) {
          lemmas.put(lemma.key(), new Span(i, i, lemma.wordsBefore()));
        } else if (mark instanceof Mark.Variant variant) {
          int first = anchors.getOrDefault(requireNonNull(notes.get(variant.key())).start(), i);
          Span start = lemmas.getOrDefault(variant.key(), new Span(first, i, Mark.Lemma.UNKNOWN));
          spans.put(variant.key(), new Span(start.first(), i, start.wordsBefore()));
          if (start.first() < i) {
            lines.get(i).marks().remove(mark);
            lines.get(start.first()).marks().add(mark);
          }
        }
      }
    }
  }

  private Counted at(int index) {
    return requireNonNull(counted.get(lines.get(index)));
  }

  private String label(Counted line, Extent page) {
    if (restart != Restart.PAGE || line.isOwn()) {
      return line.label();
    }
    boolean isBeyond = line.index() >= page.end() && page.following() != null;
    int first = isBeyond ? page.end() : Math.min(page.first(), line.index());
    while (first < line.index()
        && (side(first) != side(line.index()) || lines.get(first).numbering() != Numbering.NEXT)) {
      first++;
    }
    int number = line.before() - at(first).before() + 1;
    return isBeyond
        ? requireNonNull(page.following()).text() + "." + number
        : String.valueOf(number);
  }

  /** A line's number on a finished page; empty if it is no line of the text. */
  String label(GalleyLine line, Page page) {
    Counted own = counted.get(line);
    return own == null ? "" : cited(own, new Extent(page.firstLine(), lines.size(), null));
  }

  private String cited(Counted line, Extent page) {
    return lines.get(line.index()).numbering() == Numbering.TITLE
        ? IN_A_HEADING
        : label(line, page);
  }

  /** The number to print beside a line, if any. */
  Optional<String> printed(GalleyLine line, int firstOfPage) {
    Counted own = counted.get(line);
    if (own == null || !(own.isNumbered() || Boolean.TRUE.equals(own.isAsked()))) {
      return Optional.empty();
    }
    String label = label(own, new Extent(firstOfPage, lines.size(), null));
    return Optional.of(label)
        .filter(shown -> requireNonNullElse(own.isAsked(), LineNumbers.isShown(shown)));
  }

  /**
   * The lines that a note is about. Those that the editor has transposed are cited as they stand.
   */
  String reference(int key, Extent page) {
    Span span = requireNonNull(spans.get(key));
    Counted first = at(span.first());
    Counted last = at(span.last());
    List<List<String>> runs = new ArrayList<>();
    for (int i = span.first(); i <= span.last() && first.isOwn(); i++) {
      if (side(i) == side(span.first())
          && (i == span.first() || lines.get(i).numbering() == Numbering.NEXT)) {
        addToRuns(cited(at(i), page), runs);
      }
    }
    if (runs.size() < 2 || runs.size() > MOST_RUNS) {
      return range(cited(first, page), cited(last, page));
    }
    return runs.stream()
        .map(run -> range(run.get(0), run.get(run.size() - 1)))
        .collect(joining(", "));
  }

  private static void addToRuns(String label, List<List<String>> runs) {
    List<String> run = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
    Matcher before = LAST_NUMBER.matcher(run.isEmpty() ? "" : run.get(run.size() - 1));
    Matcher own = LAST_NUMBER.matcher(label);
    boolean jumps =
        before.matches()
            && own.matches()
            && before.group(1).equals(own.group(1))
            && !Set.of(0, 1)
                .contains(Integer.parseInt(own.group(2)) - Integer.parseInt(before.group(2)));
    if (runs.isEmpty() || jumps) {
      runs.add(new ArrayList<>());
    }
    runs.get(runs.size() - 1).add(label);
  }

  private static String range(String first, String last) {
    return first.equals(last) ? first : first + "–" + last;
  }

  /** Which occurrence on its line a note's lemma is, from 1; 0 if it is the only one. */
  int occurrence(int key, String lemma) {
    Span span = requireNonNull(spans.get(key));
    if (span.wordsBefore().equals(Mark.Lemma.UNKNOWN) || span.first() != span.last()) {
      return 0;
    }
    // A line of verse may be turned, and a line of another edition may take several of ours.
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (int direction : List.of(-1, 1)) {
      for (int i = span.first() + direction;
          i >= 0 && i < lines.size() && Math.abs(i - span.first()) < 12;
          i += direction) {
        if (side(i) == side(span.first())) {
          if (!at(i).label().equals(at(span.first()).label())
              || lines.get(i).numbering() == Numbering.NONE
              || lines.get(i).numbering() == Numbering.TITLE) {
            break;
          }
          (direction < 0 ? before : after).add(lines.get(i).content().words());
        }
      }
    }
    int earlier = before.stream().mapToInt(words -> count(lemma, words)).sum();
    int all =
        earlier
            + count(lemma, lines.get(span.first()).content().words())
            + after.stream().mapToInt(words -> count(lemma, words)).sum();
    return all < 2 ? 0 : earlier + count(lemma, span.wordsBefore()) + 1;
  }

  /** How often some words stand whole in a text, in capitals or not. */
  private static int count(String lemma, String text) {
    String words = lemma.toLowerCase(Locale.ROOT);
    String all = text.toLowerCase(Locale.ROOT);
    int count = 0;
    for (int at = all.indexOf(words); at >= 0; at = all.indexOf(words, at + 1)) {
      boolean isWhole = !isInWord(all, at - 1) && !isInWord(all, at + words.length());
      count += isWhole || Scripts.hasNoWordSpaces(words.charAt(0)) ? 1 : 0;
    }
    return count;
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetter(text.charAt(at)) || Letters.isMark(text.charAt(at)));
  }
}
