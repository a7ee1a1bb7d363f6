package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.outputs.internal.print.Paper;
import org.oddpress.outputs.internal.print.galley.Slug;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Typography;

/** What is known only once there are pages: running heads, line numbers, the contents' numbers. */
public final class Furniture {
  private static final Pattern CONTENT =
      Pattern.compile(
          "\"((?:[^\"\\\\]|\\\\.)*)\"|'((?:[^'\\\\]|\\\\.)*)'|(counter|string)\\(\\s*([\\w-]+)[^)]*\\)");
  private static final float CONTENTS_NUMBER = 22;

  private final Flow flow;
  private final PageDesign design;
  private final Look look;
  private final Typography typography;
  private final LineCount lines;
  private final int pageCount;
  private final Map<String, Spot> anchors = new HashMap<>();
  private final List<Bookmark> bookmarks = new ArrayList<>();
  private final List<String> chapters = new ArrayList<>();

  /** A height on a page, measured down from the paper's edge. */
  public record Spot(int page, float y) {}

  /** A heading and where it is. */
  public record Bookmark(Mark.Title title, Spot spot) {}

  /** A line and the place of its baseline on the paper. */
  public record Label(Line line, float x, float y) {}

  public Furniture(
      Flow flow,
      PageDesign design,
      Look look,
      Typography typography,
      LineCount lines,
      List<Page> pages) {
    this.flow = flow;
    this.design = design;
    this.look = look;
    this.typography = typography;
    this.lines = lines;
    this.pageCount = pages.size();
    String chapter = "";
    int chapterLevel = Integer.MAX_VALUE;
    for (Page page : pages) {
      int known = bookmarks.size();
      page.all().forEach(placed -> collect(page, placed));
      for (Bookmark bookmark : bookmarks.subList(known, bookmarks.size())) {
        boolean opensPage = page.opens() && bookmark == bookmarks.get(known);
        if (opensPage || bookmark.title().level() <= chapterLevel) {
          chapter = bookmark.title().text();
          chapterLevel = bookmark.title().level();
        }
      }
      chapter = page.opens() && known == bookmarks.size() ? "" : chapter;
      chapters.add(chapter);
    }
  }

  private void collect(Page page, Page.Placed placed) {
    for (Slug slug : placed.lines().slugs()) {
      for (Mark mark : slug.marks()) {
        Spot spot =
            new Spot(
                page.number(),
                (float) (design.top(page.number()) + placed.baseline(slug) - slug.line().ascent()));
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

  /** In the inner margin, since the outer has the notes and the source's page numbers. */
  public Optional<Label> lineNumber(Slug slug, Page page) {
    float left = design.left(page.number());
    return lines
        .printed(slug)
        .map(number -> typography.label(number, look))
        .map(
            number ->
                new Label(
                    number,
                    PageDesign.isRecto(page.number())
                        ? left - PageDesign.GUTTER - number.right()
                        : left + design.textWidth() + PageDesign.GUTTER,
                    baseline(slug, page)));
  }

  private float baseline(Slug slug, Page page) {
    return (float) (design.top(page.number()) + page.text().baseline(slug));
  }

  /** The dots and the page number that end a line of the contents. */
  public List<Label> contentsNumber(Slug slug, Page page) {
    float left = design.left(page.number());
    float right = left + design.textWidth();
    float y = baseline(slug, page);
    List<Label> labels = new ArrayList<>();
    for (Mark mark : slug.marks()) {
      if (mark instanceof Mark.PageOf entry && anchors.containsKey(entry.id())) {
        Line number =
            typography.label(String.valueOf(anchor(entry.id()).orElseThrow().page()), entry.look());
        boolean rightToLeft = slug.line().rightToLeft();
        float from = rightToLeft ? left + CONTENTS_NUMBER : left + slug.x() + slug.line().right();
        float to = rightToLeft ? left + slug.x() + slug.line().left() : right - CONTENTS_NUMBER;
        Line leader =
            typography.label(
                ". "
                    .repeat(
                        (int)
                            Math.max(
                                0, (to - from - 4) / typography.label(".\u00A0", look).right())),
                look);
        labels.add(new Label(leader, rightToLeft ? from : to - leader.right(), y));
        labels.add(new Label(number, rightToLeft ? left : right - number.right(), y));
      }
    }
    return labels;
  }

  /** The running head and the page number, or whatever else the margin boxes ask for. */
  public List<Label> around(Page page) {
    int number = page.number();
    List<Label> labels = new ArrayList<>();
    design
        .marginBoxes(number)
        .forEach(
            (name, box) -> {
              String content = box.getOrDefault("content", "");
              // A page that opens with a heading needs no running head.
              if (page.opens() && content.contains("string(")) {
                return;
              }
              Line line =
                  fitting(
                      text(content, number),
                      Paper.length(box.getOrDefault("font-size", ""))
                          .filter(size -> size > 0)
                          .map(look::resized)
                          .orElse(look));
              float slack = design.textWidth() - line.right();
              float top = design.top(number);
              float bottom = top + design.textHeight();
              labels.add(
                  new Label(
                      line,
                      design.left(number)
                          + (name.contains("left")
                              ? 0
                              : name.contains("right") ? slack : slack / 2),
                      name.startsWith("top")
                          ? top * 0.68f
                          : bottom + (design.paper().height() - bottom) * 0.42f));
            });
    return labels;
  }

  private String text(String content, int number) {
    return CONTENT
        .matcher(content)
        .results()
        .map(
            m -> {
              if (m.group(3) == null) {
                return CssParser.unescape(requireNonNullElse(m.group(1), m.group(2)));
              }
              if (m.group(3).equals("counter")) {
                return String.valueOf(m.group(4).equals("pages") ? pageCount : number);
              }
              String chapter = chapters.get(number - 1);
              return m.group(4).equals("author")
                  ? String.join(", ", flow.authors())
                  : m.group(4).equals("title") || chapter.isEmpty() ? flow.title() : chapter;
            })
        .collect(joining());
  }

  private Line fitting(String text, Look in) {
    Line line = typography.label(text, in);
    for (String shorter = text;
        line.right() > design.textWidth() * 0.9f && shorter.length() > 1;
        line = typography.label(shorter + " …", in)) {
      int keep =
          (int)
              Math.min(
                  shorter.length() - 1,
                  shorter.length() * design.textWidth() * 0.9f / line.right());
      shorter =
          shorter.substring(
              0,
              shorter.lastIndexOf(' ', keep) > 0
                  ? shorter.lastIndexOf(' ', keep)
                  : Math.max(1, keep));
    }
    return line;
  }
}
