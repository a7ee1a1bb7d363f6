package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Mark;

/**
 * Knows on which page each anchor and heading stands, and what each page's running heads can say.
 */
public final class PageIndex {
  private final List<Page> pages;
  private final Map<String, Spot> anchors = new HashMap<>();
  private final List<Bookmark> bookmarks = new ArrayList<>();
  private final List<RunningHeads.Strings> strings = new ArrayList<>();

  /**
   * A place in the book.
   *
   * @param page the page's place in the file, from 1
   * @param line the number of the line; empty outside the text
   * @param y measured down from the paper's edge
   */
  public record Spot(int page, Folio folio, String line, float y) {}

  /** A heading and where it is. */
  public record Bookmark(Mark.Title title, Spot spot) {}

  public PageIndex(List<Page> pages, PageDesign design, LineCount lines) {
    this.pages = pages;
    RunningHeads heads = new RunningHeads();
    for (Page page : pages) {
      for (Page.Placed placed : page.all()) {
        for (GalleyLine line : placed.slice().lines()) {
          if (!line.marks().isEmpty()) {
            float y =
                (float)
                    (design.top(page.number()) + placed.baseline(line) - line.content().ascent());
            collect(line, new Spot(page.number(), page.folio(), lines.label(line, page), y));
          }
        }
      }
      strings.add(heads.of(page));
    }
  }

  private void collect(GalleyLine line, Spot spot) {
    for (Mark mark : line.marks()) {
      if (mark instanceof Mark.Anchor anchor) {
        anchors.putIfAbsent(anchor.id(), spot);
      } else if (mark instanceof Mark.Title title && !title.text().isEmpty()) {
        bookmarks.add(new Bookmark(title, spot));
      }
    }
  }

  public Optional<Spot> anchor(String id) {
    return Optional.ofNullable(anchors.get(id));
  }

  public List<Bookmark> bookmarks() {
    return bookmarks;
  }

  public List<Folio> folios() {
    return pages.stream().map(Page::folio).toList();
  }

  /** The number that the last page bears. */
  int lastFolio() {
    return pages.get(pages.size() - 1).folio().value();
  }

  RunningHeads.Strings strings(Page page) {
    return strings.get(page.number() - 1);
  }
}
