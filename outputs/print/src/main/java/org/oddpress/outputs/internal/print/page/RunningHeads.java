package org.oddpress.outputs.internal.print.page;

import java.util.List;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Mark;

/** Follows the chapters, passages and headwords of a book from page to page. */
final class RunningHeads {
  /** What a page's running heads can say. Each is empty where there is nothing. */
  record Strings(String chapter, String passage, String guideWords) {}

  private String chapter = "";
  private int chapterLevel = Integer.MAX_VALUE;
  private String passage = "";
  private String headword = "";
  private Strings previous = new Strings("", "", "");

  /** Takes the pages in order. */
  Strings of(Page page) {
    List<GalleyLine> lines =
        page.text().stream()
            .flatMap(placed -> placed.slice().lines().stream())
            .filter(line -> line.side().index() <= 0)
            .toList();
    if (lines.isEmpty()) {
      // A translation goes by the text that it faces.
      return previous;
    }
    if (page.kind() != Page.Kind.ORDINARY && !lines.get(0).side().isFacing()) {
      endDivision();
    }
    String shownChapter = "";
    String firstPassage = "";
    String lastPassage = "";
    String firstHeadword = "";
    for (GalleyLine line : lines) {
      String before = passage;
      for (Mark mark : line.marks()) {
        follow(mark);
        firstHeadword =
            firstHeadword.isEmpty() && mark instanceof Mark.Headword ? headword : firstHeadword;
      }
      shownChapter = chapter.isEmpty() ? shownChapter : chapter;
      lastPassage = passage.isEmpty() ? lastPassage : passage;
      // A passage that begins inside the first line is not yet the page's first.
      boolean goesOn = line == lines.get(0) && !line.beginsParagraph() && !before.isEmpty();
      if (firstPassage.isEmpty() && line.numbering() != GalleyLine.Numbering.TITLE) {
        firstPassage = goesOn ? before : passage;
      }
    }
    previous =
        new Strings(
            shownChapter,
            range(firstPassage, "–", lastPassage),
            range(firstHeadword.isEmpty() ? headword : firstHeadword, " – ", headword));
    return previous;
  }

  private void follow(Mark mark) {
    if (mark == Mark.Division.ENDS) {
      endDivision();
    } else if (mark instanceof Mark.Title title
        && !title.text().isEmpty()
        && title.level() <= chapterLevel) {
      chapter = title.text();
      chapterLevel = title.level();
    } else if (mark instanceof Mark.Passage cited) {
      passage = cited.number();
    } else if (mark instanceof Mark.Headword entry) {
      headword = entry.word();
    }
  }

  private void endDivision() {
    chapter = "";
    chapterLevel = Integer.MAX_VALUE;
    passage = "";
    headword = "";
  }

  private static String range(String first, String dash, String last) {
    return first.equals(last) || first.isEmpty() || last.isEmpty() ? first : first + dash + last;
  }
}
