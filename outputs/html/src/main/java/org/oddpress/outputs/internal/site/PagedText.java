package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.parts.Parts;
import org.oddpress.outputs.internal.web.WebPage;

/** One version of a document's text, marked and cut into pages. */
final class PagedText {
  final Versions.Version version;
  final List<Node> content;
  final Set<Node> cuts;
  final Parts parts;
  final List<String> styles;
  final List<DocumentRecord.Headword> headwords = new ArrayList<>();

  private final String stem;
  private final Map<Integer, String> addresses = new HashMap<>();

  PagedText(
      String stem,
      Versions.Version version,
      Marks marks,
      Function<List<Node>, Set<Node>> cutter,
      Assets assets) {
    this.stem = stem;
    this.version = version;
    Flow flow = version.rendered().flow();
    content = Titles.over(marks.apply(flow.content()), flow);
    cuts = cutter.apply(content);
    parts = new Parts(content, cuts);
    styles =
        WebPage.styles(flow, version.rendered().target()).stream()
            .map(css -> assets.shared(css, "css"))
            .toList();
    for (Marks.Placed placed : marks.headwords) {
      Fact fact = placed.fact();
      String sort = fact.text("sort").isEmpty() ? fact.value() : fact.text("sort");
      headwords.add(
          new DocumentRecord.Headword(
              fact.value(), sort, fact.text("language"), addressOf(placed.id())));
    }
  }

  int count() {
    return parts.all().size();
  }

  /** The name of a page; of the last if there are fewer. */
  String name(int index) {
    String name = SiteHtml.pageName(stem, Math.min(index, count() - 1));
    return version.key().isEmpty()
        ? name
        : name.substring(0, name.length() - "html".length()) + version.key() + ".html";
  }

  String address(int index) {
    return addresses.computeIfAbsent(index, unused -> SiteFolder.address(name(index)));
  }

  /** Empty if nothing has this id. */
  String addressOf(String id) {
    Integer index = parts.byId().get(id);
    return index == null ? "" : address(index) + LinkTargets.fragment(id);
  }

  /** What tells a page from the others of its document; empty for the first. */
  String heading(int index) {
    if (index == 0) {
      return "";
    }
    String title = parts.title(index);
    return title.isEmpty() ? (index + 1) + "/" + count() : title;
  }
}
