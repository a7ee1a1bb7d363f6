package org.oddpress.outputs.internal.book;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.facts.FactMarks;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.outputs.internal.common.Titles;

/**
 * Binds documents into one flow. Each keeps its own ids, notes and styles, and links between them
 * work.
 */
public final class Binding {
  /** With more documents than this, the contents list only their titles. */
  private static final int FEW = 8;

  private final List<Flow> members;
  private final List<String> distinctions;
  private final List<String> entries;
  private final Credits credits;
  private final Map<Path, Integer> byFile = new HashMap<>();
  private final List<Set<String>> ids = new ArrayList<>();
  private final Map<URI, Integer> owners = new HashMap<>();
  private final Path folder;
  private final Map<Integer, Integer> noteKeys = new HashMap<>();
  private int lastKey;

  /**
   * Takes the documents in their order.
   *
   * @param distinctions for each, what tells it from others of the same title; empty if none has it
   * @param entries those of files that hold only lists, and are not bound
   */
  public Binding(List<Flow> members, List<String> distinctions, List<String> entries) {
    this.entries = entries;
    this.members = members;
    this.distinctions = distinctions;
    credits = new Credits(members);
    folder = requireNonNull(Path.of(members.get(0).base()).getParent());
    for (Flow member : members) {
      Set<String> own = new HashSet<>();
      Branch.forEach(member.content(), Branch.Kind.ID, node -> own.add(node.traits().id()));
      byFile.put(Path.of(member.base()), ids.size());
      ids.add(own);
    }
  }

  /** The index of the document that shows an image; 0 for any other file. */
  public int ownerOf(URI file) {
    return owners.getOrDefault(file, 0);
  }

  public Flow bind(String title) {
    Flow first = members.get(0);
    MemberStyles styles = new MemberStyles(members);
    Colophons colophons = new Colophons(members);
    List<Node> content = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      content.add(member(i, styles.classOf(i), colophons));
    }
    content.addAll(colophons.merged());
    int depth = members.size() > FEW ? 1 : 2;
    content.add(0, new Contents(Traits.NONE, depth, TableOfContents.of(content, depth)));
    Map<String, List<String>> metadata = metadata(title);
    content.add(
        0,
        Titles.block(
            new Flow(
                List.of(), metadata, first.language(), first.words(), List.of(), first.base())));
    return new Flow(
        List.of(new Block(Traits.NONE, Block.Kind.DOCUMENT, content)),
        metadata,
        first.language(),
        first.words(),
        styles.sheets(),
        first.base());
  }

  /**
   * How many documents must say something for it to hold for the book. Entries of lists hold
   * wherever they are, and a licence only if it is that of all.
   */
  private int neededFor(String key) {
    if (key.equals(FactMarks.ENTRIES)) {
      return 1;
    }
    return key.equals("rights") || key.equals("licence") ? members.size() : members.size() / 2 + 1;
  }

  private Map<String, List<String>> metadata(String title) {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    for (Flow member : members) {
      member
          .metadata()
          .forEach(
              (key, values) ->
                  values.forEach(
                      value ->
                          counts
                              .computeIfAbsent(key, unused -> new LinkedHashMap<>())
                              .merge(value, 1, Integer::sum)));
    }
    Map<String, List<String>> metadata = new HashMap<>();
    counts.forEach(
        (key, values) -> {
          int needed = neededFor(key);
          metadata.put(
              key,
              values.keySet().stream()
                  .filter(value -> values.getOrDefault(value, 0) >= needed)
                  .toList());
        });
    metadata.merge(
        FactMarks.ENTRIES,
        entries,
        (own, others) -> Stream.concat(others.stream(), own.stream()).toList());
    metadata.put("title", List.of(title));
    metadata.put("author", credits.authors());
    metadata.put("editor", credits.editors());
    return metadata;
  }

  private Node member(int index, String styleClass, Colophons colophons) {
    Flow flow = members.get(index);
    noteKeys.clear();
    boolean[] isCredited = {false};
    List<Node> content =
        Nodes.rewrite(
            rebound(flow.content(), index, styleClass),
            node -> {
              if (node.traits().has(Role.COLOPHON)) {
                return colophons.takeFrom(node);
              }
              if (node.traits().has(Role.TITLE_BLOCK) && !isCredited[0]) {
                isCredited[0] = true;
                return List.of(credits.underTitle(node, flow));
              }
              if (node instanceof Block block && block.kind() == Block.Kind.DOCUMENT) {
                return List.of(new Block(block.traits(), Block.Kind.DIVISION, block.content()));
              }
              return node instanceof Contents ? List.of() : List.of(node);
            });
    Traits traits =
        Traits.NONE
            .withId(id(index, ""))
            .withLanguage(flow.language().equals(members.get(0).language()) ? "" : flow.language());
    return new Block(
        styleClass.isEmpty() ? traits : traits.withClass(styleClass),
        Block.Kind.DOCUMENT,
        underItsTitle(content, flow, index));
  }

  /** The document's title is a heading of the book, and its own headings stand under that. */
  private List<Node> underItsTitle(List<Node> content, Flow flow, int index) {
    boolean[] hasTitle = {false};
    boolean showsTitle = !Titles.isUnshown(flow) && !flow.title().isEmpty();
    Traits titled = Traits.NONE.withId("op-title-" + (index + 1));
    List<Node> lowered =
        new ArrayList<>(
            Branch.rewrite(
                content,
                Branch.Kind.HEADING,
                node -> {
                  if (!(node instanceof Heading heading)) {
                    return List.of(node);
                  }
                  boolean isTitle = showsTitle && !hasTitle[0];
                  hasTitle[0] |= isTitle;
                  return List.of(
                      isTitle
                          ? new Heading(
                              heading.traits().id().isEmpty()
                                  ? heading.traits().withId(titled.id())
                                  : heading.traits(),
                              2,
                              true,
                              distinguished(heading.content(), index))
                          : new Heading(
                              heading.traits(),
                              Math.max(2, heading.level()) + 1,
                              heading.listed(),
                              heading.content()));
                }));
    if (!hasTitle[0]) {
      List<Node> name = List.of(new Text(Titles.name(flow)));
      lowered.add(0, new Heading(titled, 2, true, distinguished(name, index)));
    }
    return lowered;
  }

  private List<Node> distinguished(List<Node> title, int index) {
    String distinction = distinctions.get(index);
    return distinction.isEmpty()
        ? title
        : Stream.concat(title.stream(), Stream.of(new Text(" (" + distinction + ")"))).toList();
  }

  private static String id(int member, String own) {
    return "doc" + (member + 1) + (own.isEmpty() ? "" : "-" + own);
  }

  /** Gives nodes the ids, keys and addresses that they have in the book. */
  private List<Node> rebound(List<Node> nodes, int member, String styleClass) {
    return Nodes.replace(
        nodes,
        node -> {
          if (node instanceof Text) {
            return List.of(node);
          }
          // The parts of a drawing refer to each other by their ids.
          boolean isDrawn =
              node instanceof Markup markup && markup.vocabulary() == Markup.Vocabulary.SVG;
          Traits traits =
              node.traits().id().isEmpty() || isDrawn
                  ? node.traits()
                  : node.traits().withId(id(member, node.traits().id()));
          return List.of(
              rebound(
                  node.rebuild(traits, branch -> rebound(branch, member, styleClass)),
                  member,
                  styleClass));
        });
  }

  private Node rebound(Node node, int member, String styleClass) {
    if (node instanceof Link link) {
      return new Link(link.traits(), address(link.uri(), member), link.content());
    }
    if (node instanceof Graphic graphic) {
      return new Graphic(
          graphic.traits(),
          file(graphic.uri(), member),
          graphic.width(),
          graphic.height(),
          graphic.scale(),
          graphic.title());
    }
    if (node instanceof Note note) {
      String start = NoteSeries.startOf(note);
      Traits traits =
          start.isEmpty() ? note.traits() : NoteSeries.withStart(note, id(member, start));
      // A note is shown apart from its document, and so needs its class itself.
      return new Note(
          styleClass.isEmpty() ? traits : traits.withClass(styleClass),
          note.place(),
          note.label(),
          "",
          noteKeys.computeIfAbsent(note.key(), unused -> ++lastKey),
          note.content());
    }
    for (String name : List.of("href", "xlink:href")) {
      String reference = node.traits().attributes().getOrDefault(name, "#");
      if (node instanceof Markup && !reference.startsWith("#")) {
        return node.withTraits(node.traits().withAttribute(name, file(reference, member)));
      }
    }
    return node;
  }

  private String address(String reference, int member) {
    URI uri = Uris.resolve(members.get(member).base(), reference);
    Integer target =
        reference.startsWith("#")
            ? Integer.valueOf(member)
            : Uris.path(uri).map(this::memberAt).orElse(null);
    if (target == null) {
      return file(reference, member);
    }
    String fragment =
        reference.startsWith("#")
            ? reference.substring(1)
            : requireNonNullElse(uri.getFragment(), "");
    return "#" + id(target, target == member || ids.get(target).contains(fragment) ? fragment : "");
  }

  /** A link may leave out the ending of a document's name. */
  private @Nullable Integer memberAt(Path file) {
    return byFile.getOrDefault(
        file, byFile.get(Path.of(file.toString().replaceFirst("(\\.html?)?$", ".xml"))));
  }

  /** A file's address from the book's base, which is the first document. */
  private String file(String reference, int member) {
    if (reference.isEmpty() || reference.startsWith("data:") || Uris.isOnWeb(reference)) {
      return reference;
    }
    URI base = members.get(member).base();
    URI uri = Uris.resolve(base, reference);
    owners.putIfAbsent(uri, member);
    return Uris.isAbsolute(reference) || folder.equals(Path.of(base).getParent())
        ? reference
        : Uris.from(folder, uri);
  }
}
