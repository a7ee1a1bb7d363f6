package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Mark;

/** Knows on which page each anchor and heading stands, and which chapter each page is in. */
public final class PageIndex {
  private final Map<String, Spot> anchors = new HashMap<>();
  private final List<Bookmark> bookmarks = new ArrayList<>();

  /** The title of the chapter for each page; empty where there is none. */
  final List<String> chapters = new ArrayList<>();

  /** A height on a page, measured down from the paper's edge. */
  public record Spot(int page, float y) {}

  /** A heading and where it is. */
  public record Bookmark(Mark.Title title, Spot spot) {}

  public PageIndex(List<Page> pages, PageDesign design) {
    String chapter = "";
    int chapterLevel = Integer.MAX_VALUE;
    for (Page page : pages) {
      int known = bookmarks.size();
      page.all().forEach(placed -> collect(placed, page.number(), design.top(page.number())));
      chapter = page.opens() ? "" : chapter;
      for (int i = known; i < bookmarks.size(); i++) {
        Mark.Title title = bookmarks.get(i).title();
        if ((page.opens() && i == known) || title.level() <= chapterLevel) {
          chapter = title.text();
          chapterLevel = title.level();
        }
      }
      chapters.add(chapter);
    }
  }

  private void collect(Page.Placed placed, int page, float top) {
    for (GalleyLine line : placed.slice().lines()) {
      Spot spot = new Spot(page, (float) (top + placed.baseline(line) - line.content().ascent()));
      for (Mark mark : line.marks()) {
        if (mark instanceof Mark.Anchor anchor) {
          anchors.putIfAbsent(anchor.id(), spot);
        } else if (mark instanceof Mark.Title title && !title.text().isEmpty()) {
          bookmarks.add(new Bookmark(title, spot));
        }
      }
    }
  }

  public Optional<Spot> anchor(String id) {
    return Optional.ofNullable(anchors.get(id));
  }

  public List<Bookmark> bookmarks() {
    return bookmarks;
  }
}
