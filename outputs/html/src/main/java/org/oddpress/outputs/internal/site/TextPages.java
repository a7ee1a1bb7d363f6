package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.outputs.internal.html.HtmlText;

/**
 * Writes the HTML of one document's pages.
 *
 * @param all the versions of its text, the site's own first
 */
record TextPages(
    List<PagedText> all,
    String title,
    ReaderTools tools,
    Facsimiles facsimiles,
    DocumentLinks links,
    Assets assets,
    Frame frame) {

  /** Gives the names of the pages. */
  List<String> write() {
    List<String> names = new ArrayList<>();
    for (PagedText text : all) {
      write(text);
      IntStream.range(0, text.count()).mapToObj(text::name).forEach(names::add);
      if (text.version.key().equals("parallel-none")) {
        leadOn(text.count());
      }
    }
    return names;
  }

  private void write(PagedText text) {
    SiteWords words = tools.words();
    String root = SiteFolder.rootFrom(tools.stem());
    List<Contents.Entry> entries = text.count() > 1 ? TableOfContents.of(text.content) : List.of();
    List<String> addresses =
        IntStream.range(0, text.count()).mapToObj(i -> root + text.address(i)).toList();
    FacsimilePane pane = new FacsimilePane(facsimiles, words);
    String letters = Headwords.letters(text.headwords, root, words);
    Set<String> withHeadwords =
        text.headwords.stream()
            .map(word -> word.address().replaceFirst("#.*", ""))
            .collect(toSet());
    // A book that only has a glossary shows the letters on the pages of that.
    boolean isDictionary = 2 * withHeadwords.size() >= text.count();
    for (int i = 0; i < text.count(); i++) {
      List<Node> part = text.parts.all().get(i);
      PageFormat format = format(text, text.name(i));
      HtmlText contents = format.runningTitle(part, title, text.address(0));
      if (!entries.isEmpty() && !Branch.has(part, Branch.Kind.CONTENTS)) {
        contents.markup(format.contents(words.get("contents"), entries).toString());
      }
      Optional<HtmlText> facsimile = pane.next(part);
      Map<String, HtmlText> slots = new HashMap<>();
      slots.put("tools", tools.html(text.version, counterparts(i), facsimile.isPresent()));
      slots.put("navigation", new HtmlText().markup(LateParts.NAVIGATION.place()));
      slots.put(
          "contents",
          contents.markup(isDictionary || withHeadwords.contains(text.address(i)) ? letters : ""));
      slots.put("body", format.body(part));
      slots.put(
          "pager",
          SiteHtml.pager(i, addresses, text.parts::title, words)
              .markup(LateParts.NEIGHBOURS.place()));
      facsimile.ifPresent(html -> slots.put("facsimile", html));
      put(text.name(i), text, i, slots);
    }
  }

  /**
   * Texts that stand side by side need fewer pages than they would one after the other. The further
   * addresses lead on.
   */
  private void leadOn(int count) {
    PagedText main = all.get(0);
    for (int i = main.count(); i < count; i++) {
      String name = SiteHtml.pageName(tools.stem(), i);
      Map<String, HtmlText> slots = new HashMap<>();
      slots.put("tools", tools.html(main.version, counterparts(i), false));
      slots.put("body", format(main, name).runningTitle(List.of(), title, main.address(0)));
      put(name, main, 0, slots);
    }
  }

  /** The address of one page in each version, by the version's key. */
  private Map<String, String> counterparts(int index) {
    Map<String, String> addresses = new HashMap<>();
    all.forEach(text -> addresses.put(text.version.key(), text.address(index)));
    return addresses;
  }

  private PageFormat format(PagedText text, String name) {
    return new PageFormat(
        text.version.rendered(),
        name,
        assets,
        links,
        id -> addressOf(id, text),
        reference -> !reference.startsWith("#") || !isOwn(reference.substring(1)));
  }

  /** An id that the document does not have may be that of another document, or of an entry. */
  private String addressOf(String id, PagedText text) {
    return isOwn(id) ? text.addressOf(id) : links.addressOf("#" + id);
  }

  private boolean isOwn(String id) {
    for (PagedText text : all) {
      if (text.parts.byId().containsKey(id)) {
        return true;
      }
    }
    return id.isEmpty();
  }

  private void put(String name, PagedText text, int index, Map<String, HtmlText> slots) {
    HtmlText head = new HtmlText();
    tools.citation().writeMetadata(all.get(0).address(0), head);
    slots.put("head", head);
    String heading = text.heading(index).isEmpty() ? title : text.heading(index) + " – " + title;
    String language = text.version.rendered().flow().language();
    assets.put(
        name,
        frame.page(
            new Frame.Page(name, all.get(0).address(index), heading, language, text.styles, slots),
            tools.words()));
  }
}
