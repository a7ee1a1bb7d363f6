package org.oddpress.preview.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Finds what differs between the texts of two web pages, so that the browser need not read the
 * whole of the new one. It relies on our own HTML, in which every element is closed.
 */
final class PagePatch {
  private static final String TEXT_START = "class=\"op-page";
  private static final Set<String> VOID =
      Set.copyOf(Spaces.tokens("area base br col embed hr img input link meta source track wbr"));

  /** With more changes than this, reading the whole page is no slower. */
  private static final int MOST_CHANGES = 400;

  private final String old;
  private final String fresh;
  private final List<Json> changes = new ArrayList<>();

  /** An element by its offsets: those of its start, of its content, and of its end. */
  private static final class Element {
    final int start;
    final int contentStart;
    int contentEnd;
    int end;
    final List<Element> children = new ArrayList<>(0);

    Element(int start, int contentStart) {
      this.start = start;
      this.contentStart = contentStart;
      this.contentEnd = contentStart;
      this.end = contentStart;
    }

    /**
     * Where the text before a child begins. There is one more such text than there are children.
     */
    int gapStart(int child) {
      return child == 0 ? contentStart : children.get(child - 1).end;
    }

    int gapEnd(int child) {
      return child == children.size() ? contentEnd : children.get(child).start;
    }
  }

  private PagePatch(String old, String fresh) {
    this.old = old;
    this.fresh = fresh;
  }

  /**
   * The changes; nothing if the whole page must be read. Each names an element by the indexes of
   * the child elements that lead to it, says how many children it has, and gives the HTML for a run
   * of them together with the text on both sides.
   */
  static Optional<List<Json>> between(String old, String fresh) {
    Optional<Element> before = text(old);
    Optional<Element> after = text(fresh);
    PagePatch patch = new PagePatch(old, fresh);
    if (before.isEmpty()
        || after.isEmpty()
        || !patch.isSame(0, before.get().contentStart, 0, after.get().contentStart)
        || !patch.isSame(
            before.get().contentEnd, old.length(), after.get().contentEnd, fresh.length())) {
      return Optional.empty();
    }
    patch.compare(before.get(), after.get(), new ArrayList<>());
    return patch.changes.size() > MOST_CHANGES ? Optional.empty() : Optional.of(patch.changes);
  }

  /** The element that holds the page's text, with all that is in it. */
  private static Optional<Element> text(String html) {
    int marker = html.indexOf(TEXT_START, Math.max(0, html.indexOf("<body")));
    Deque<Element> open = new ArrayDeque<>();
    int at = marker < 0 ? -1 : html.lastIndexOf('<', marker);
    while (at >= 0) {
      int end = tagEnd(html, at);
      if (html.startsWith("</", at)) {
        Element closed = open.pop();
        closed.contentEnd = at;
        closed.end = end;
        if (open.isEmpty()) {
          return Optional.of(closed);
        }
      } else if (!html.startsWith("<!", at)) {
        Element element = new Element(at, end);
        if (!open.isEmpty()) {
          open.element().children.add(element);
        }
        String name = name(html, at);
        if (!VOID.contains(name) && !html.startsWith("/>", end - 2)) {
          open.push(element);
        }
        if (name.equals("style") || name.equals("script")) {
          end = Math.max(end, html.indexOf("</" + name, end));
        }
      }
      at = html.indexOf('<', end);
    }
    return Optional.empty();
  }

  private static int tagEnd(String html, int start) {
    int end = html.indexOf('>', start);
    // A bracket after an odd number of quotes is part of a value.
    for (int at = start; end >= 0; ) {
      int quote = html.indexOf('"', at);
      if (quote < 0 || quote > end) {
        return end + 1;
      }
      at = Math.max(quote, html.indexOf('"', quote + 1)) + 1;
      end = at > end ? html.indexOf('>', at) : end;
    }
    return html.length();
  }

  private static String name(String html, int tagStart) {
    int end = tagStart + 1;
    while (end < html.length()
        && html.charAt(end) > ' '
        && html.charAt(end) != '>'
        && html.charAt(end) != '/') {
      end++;
    }
    return html.substring(tagStart + 1, end);
  }

  private void compare(Element before, Element after, List<Integer> path) {
    if (isSame(before.contentStart, before.contentEnd, after.contentStart, after.contentEnd)) {
      return;
    }
    if (hasSameFrame(before, after)) {
      for (int i = 0; i < before.children.size(); i++) {
        path.add(i);
        compare(before.children.get(i), after.children.get(i), path);
        path.remove(path.size() - 1);
      }
      return;
    }
    int oldCount = before.children.size();
    int newCount = after.children.size();
    int most = Math.min(oldCount, newCount);
    int head = 0;
    while (head < most
        && isSame(
            before.gapStart(head),
            before.gapStart(head + 1),
            after.gapStart(head),
            after.gapStart(head + 1))) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && isSame(
            before.gapEnd(oldCount - tail - 1),
            before.gapEnd(oldCount - tail),
            after.gapEnd(newCount - tail - 1),
            after.gapEnd(newCount - tail))) {
      tail++;
    }
    String html = fresh.substring(after.gapStart(head), after.gapEnd(newCount - tail));
    changes.add(
        Json.of(
            "path",
            List.copyOf(path),
            "name",
            name(old, before.start),
            "children",
            oldCount,
            "from",
            head,
            "to",
            oldCount - tail,
            "html",
            html));
  }

  /** Whether two elements differ only inside their children. */
  private boolean hasSameFrame(Element before, Element after) {
    int count = before.children.size();
    if (count != after.children.size()) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (!isSame(
          before.gapStart(i),
          before.children.get(i).contentStart,
          after.gapStart(i),
          after.children.get(i).contentStart)) {
        return false;
      }
    }
    return isSame(
        before.gapStart(count), before.contentEnd, after.gapStart(count), after.contentEnd);
  }

  private boolean isSame(int oldStart, int oldEnd, int newStart, int newEnd) {
    return oldEnd - oldStart == newEnd - newStart
        && old.regionMatches(oldStart, fresh, newStart, oldEnd - oldStart);
  }
}
