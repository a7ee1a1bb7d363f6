package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.parts.Cuts;
import org.oddpress.outputs.internal.parts.Parts;
import org.oddpress.outputs.internal.web.WebPage;

/** Writes the pages of one document, with their images, styles and texts for the search. */
final class DocumentPages {
  /** The facts that leave a mark on their node. */
  private static final Set<Fact.Kind> MARKED =
      Set.of(Fact.Kind.PAGE, Fact.Kind.MENTION, Fact.Kind.ENTRY);

  final Flow flow;
  final Target target;
  final Locations locations;

  private final Site site;
  private final String stem;
  private final Map<String, String> files = new TreeMap<>();
  private final Map<String, String> links = new TreeMap<>();
  private final Map<String, Optional<String>> copies = new HashMap<>();
  private final Map<Long, Fact> facts = new HashMap<>();
  private final Map<String, Fact> mentioned = new LinkedHashMap<>();
  private final Map<String, String> ids = new HashMap<>();
  private final List<Fact> all;
  private final OwnIds ownIds;
  private int lastId;

  DocumentPages(Site site, String stem, Flow flow, List<Fact> all, Target target) {
    this.site = site;
    this.stem = stem;
    this.flow = flow;
    this.target = target;
    this.locations = new Locations(flow, target);
    this.all = all;
    this.ownIds = new OwnIds(flow.content());
    all.stream()
        .filter(fact -> MARKED.contains(fact.kind()))
        .forEach(fact -> facts.put(fact.element(), fact));
  }

  DocumentRecord write(Map<String, String> inputs, Supplier<List<Diagnostic>> warnings) {
    Set<Long> pageBreaks = elements(Fact.Kind.PAGE);
    Set<Long> divisions = elements(Fact.Kind.DIVISION);
    List<Node> content = Titles.over(marked(flow.content()), flow);
    Parts parts =
        new Parts(
            content,
            site.settings.byPage()
                ? Cuts.atPages(
                    content,
                    node ->
                        (node instanceof Break br && br.type() == Break.Type.PAGE)
                            || pageBreaks.contains(node.traits().element().id()))
                : Cuts.atDivisions(
                    content,
                    site.settings.depth(),
                    node -> divisions.contains(node.traits().element().id())));
    int count = parts.all().size();
    List<String> addresses =
        IntStream.range(0, count).mapToObj(i -> SiteFolder.address(name(i))).toList();
    List<String> titles = IntStream.range(0, count).mapToObj(parts::title).toList();
    parts.byId().forEach((id, part) -> ids.put(id, addresses.get(part)));
    List<String> styles =
        WebPage.styles(flow, target).stream()
            .map(css -> asset(css.getBytes(UTF_8), "css"))
            .toList();
    List<Contents.Entry> entries = count > 1 ? TableOfContents.of(content) : List.of();
    String title = Titles.name(flow);
    FacsimilePane pane = new FacsimilePane(flow.word("facsimile"));
    SearchTexts texts = new SearchTexts(flow, stem, this::put);
    for (int i = 0; i < count; i++) {
      List<Node> part = parts.all().get(i);
      String partName = titles.get(i).isEmpty() ? (i + 1) + "/" + count : titles.get(i);
      String heading = i == 0 ? title : partName + " – " + title;
      Map<String, HtmlText> slots =
          new HashMap<>(
              Map.of(
                  "body", new PageFormat(this, name(i)).body(part), "facsimile", pane.next(part)));
      if (!entries.isEmpty() && !Branch.has(part, Branch.Kind.CONTENTS)) {
        slots.put(
            "contents", new PageFormat(this, name(i)).contents(title, addresses.get(0), entries));
      }
      if (count > 1) {
        slots.put("pager", pager(i, addresses, titles));
      }
      put(name(i), site.frame.page(name(i), heading, flow.language(), flow.words(), styles, slots));
      texts.add(addresses.get(i), heading, part);
    }
    List<DocumentRecord.Mention> mentions = new ArrayList<>();
    mentioned.forEach(
        (id, fact) ->
            mentions.add(
                new DocumentRecord.Mention(
                    fact.kind(),
                    fact.register(),
                    fact.key(),
                    fact.value(),
                    fact.link(),
                    addressOf(id))));
    ids.keySet().removeIf(ownIds::isMadeUp);
    return new DocumentRecord(
        title,
        String.join(", ", flow.authors().isEmpty() ? values(Fact.Kind.SENDER) : flow.authors()),
        values(Fact.Kind.DATE).stream().findFirst().orElse(""),
        flow.word("language"),
        addresses.get(0),
        inputs,
        files,
        ids,
        links,
        mentions,
        texts.names(),
        warnings.get());
  }

  private List<String> values(Fact.Kind kind) {
    return all.stream()
        .filter(fact -> fact.kind() == kind)
        .map(Fact::value)
        .filter(value -> !value.isEmpty())
        .distinct()
        .toList();
  }

  private Set<Long> elements(Fact.Kind kind) {
    return all.stream()
        .filter(fact -> fact.kind() == kind)
        .map(Fact::element)
        .collect(Collectors.toSet());
  }

  private String name(int index) {
    return stem + (index == 0 ? "" : ".p" + (index + 1)) + ".html";
  }

  /** Gives ids to the passages and the mentions, and to each page break its image. */
  private List<Node> marked(List<Node> nodes) {
    return Nodes.replace(
        nodes,
        node -> {
          if (node instanceof Text) {
            return List.of(node);
          }
          Traits traits = FacsimilePane.withoutImage(node.traits());
          Fact fact = facts.remove(traits.element().id());
          boolean isMention = fact != null && !fact.register().isEmpty() && !fact.value().isEmpty();
          boolean isPassage =
              (node instanceof Block || node instanceof ListItem || node instanceof Row)
                  && node.content().stream().noneMatch(Block.class::isInstance);
          if (traits.id().isEmpty() && (isMention || isPassage)) {
            lastId = ownIds.next("op-", lastId);
            traits = traits.withId("op-" + lastId);
          }
          if (fact != null && isMention) {
            mentioned.put(traits.id(), fact);
          } else if (fact != null && fact.kind() == Fact.Kind.PAGE && !fact.value().isEmpty()) {
            String image = imageOf(fact);
            traits =
                image.isEmpty() ? traits : traits.withAttribute(FacsimilePane.ATTRIBUTE, image);
          }
          return List.of(
              node instanceof Alternate alternate
                  ? new Alternate(traits, marked(alternate.content()), alternate.alternative())
                  : node.rebuild(traits, this::marked));
        });
  }

  /** The address of a source page's image; empty if the site cannot show it. */
  private String imageOf(Fact page) {
    String image = page.value();
    boolean isLocal = !Uris.isAbsolute(image) || image.startsWith("file:");
    if (image.matches("(?is).*\\.(tiff?|pdf)")) {
      target.warn(
          page.position(),
          "browsers cannot show a TIFF or a PDF as the facsimile beside the text; name a JPEG or"
              + " PNG in @facs");
    } else if (isLocal) {
      return copy(image, page.position()).map(file -> SiteFolder.rootFrom(stem) + file).orElse("");
    } else if (image.matches("(?is)https?:.*")) {
      return locations.link(image);
    } else {
      target.warn(
          page.position(),
          "the facsimile is not shown, since nothing says what '"
              + image.substring(0, image.indexOf(':') + 1)
              + "' stands for; declare it with a prefixDef in the header");
    }
    return "";
  }

  private HtmlText pager(int index, List<String> addresses, List<String> titles) {
    HtmlText html = new HtmlText().markup("<nav class=\"op-pager\">");
    for (int other : List.of(index - 1, index + 1)) {
      if (other > index) {
        html.element("span", Map.of(), (index + 1) + " / " + addresses.size());
      }
      if (other >= 0 && other < addresses.size()) {
        String relation = other < index ? "prev" : "next";
        String label = Spaces.shortened(titles.get(other), 60);
        if (titles.get(other).isEmpty()) {
          label = flow.word(other < index ? "previous" : "next");
        }
        String href = SiteFolder.rootFrom(stem) + addresses.get(other);
        html.element("a", new TreeMap<>(Map.of("href", href, "rel", relation)), label);
      }
    }
    return html.markup("</nav>");
  }

  /** From the root; empty if nothing has this id. */
  String addressOf(String id) {
    return ids.containsKey(id) ? ids.get(id) + Uris.parse("#" + id) : "";
  }

  /** The address from the root of another document or a file; empty if the site cannot have it. */
  String addressOfFile(String reference) {
    URI uri = locations.absolute(reference);
    Optional<Path> file = Uris.path(uri);
    if (file.isPresent() && file.get().toString().matches("(?is).*\\.(xml|tei)")) {
      return links.computeIfAbsent(
          file.get() + "\n" + requireNonNullElse(uri.getFragment(), ""), site::resolve);
    }
    // A link must not be able to publish just any file of the project.
    return !String.valueOf(uri.getPath())
            .matches("(?i).*\\.(jpe?g|png|gif|webp|avif|tiff?|pdf|mp3|mp4|ogg|wav|webm)")
        ? ""
        : copy(reference, Position.NOWHERE).orElse("");
  }

  private Optional<String> copy(String reference, Position position) {
    return copies.computeIfAbsent(
        reference,
        unused -> {
          try {
            URI location = locations.absolute(reference);
            byte[] bytes = target.read(location);
            String ending = Image.of(bytes).ending();
            String own =
                String.valueOf(location.getPath())
                    .replaceFirst(".*\\.", "")
                    .toLowerCase(Locale.ROOT);
            if (ending.equals("svg")) {
              throw new IOException("is SVG, which can hold scripts and is shown only in the text");
            }
            if (ending.isEmpty() && !own.matches("tiff?|pdf|mp3|mp4|ogg|wav|webm")) {
              throw new IOException("is no image that a browser can show");
            }
            return Optional.of(asset(bytes, ending.isEmpty() ? own : ending));
          } catch (IOException e) {
            target.warn(
                position,
                "the file '" + reference + "' " + e.getMessage() + ", so the site goes without it");
            return Optional.empty();
          }
        });
  }

  /**
   * A file that is named after its content, so that documents share it and no cache keeps an old
   * one.
   */
  String asset(byte[] bytes, String ending) {
    String name = SiteFolder.OWN + "files/" + Fingerprints.of(bytes) + "." + ending;
    if (!files.containsKey(name)) {
      put(name, bytes);
    }
    return name;
  }

  private void put(String name, byte[] bytes) {
    files.put(name, site.folder.write(name, bytes));
  }
}
