package org.oddpress.outputs.internal.html;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;

/**
 * Opens and closes HTML elements, and knows what may stand at the current place.
 *
 * <p>TEI nests more freely than HTML. In the running text, a paragraph or span that holds a block
 * becomes a {@code div}. Where the outer element has to stay, as a heading or a pop-up does, the
 * blocks inside become spans that are styled as blocks.
 */
public abstract class ElementWriter {
  private static final Set<String> ADDRESSES =
      Set.of("href", "xlink:href", "src", "action", "data", "poster");

  protected final Flow flow;
  protected final Target target;
  protected final Locations locations;
  protected final Sink out;

  boolean onlyPhrasing;
  boolean inForeign;
  String parent = "";
  private String language;
  private final Map<List<String>, String> classLists = new HashMap<>();

  ElementWriter(Flow flow, Target target, Sink out) {
    this.out = out;
    this.flow = flow;
    this.target = target;
    this.locations = new Locations(flow, target);
    this.language = flow.language();
  }

  protected abstract void write(List<Node> nodes);

  protected final void text(String text) {
    out.text(text);
  }

  protected final String language() {
    return language;
  }

  protected final void inline(Traits traits, String role, List<Node> content) {
    inline(traits, role, content, Map.of(), () -> write(content));
  }

  /** A span, or an inline {@code div} if what it shows has blocks. */
  protected final void inline(
      Traits traits,
      String role,
      List<Node> shown,
      Map<String, String> attributes,
      Runnable content) {
    boolean promoted = !onlyPhrasing && ContentModel.hasBlock(shown);
    element(
        promoted ? "div" : "span",
        traits,
        promoted ? role + " op-inline" : role,
        attributes,
        content);
  }

  protected final void blockElement(
      String tag, Traits traits, String role, Map<String, String> attributes, Runnable content) {
    if (onlyPhrasing) {
      element("span", traits, role + " op-as-block op-as-" + tag, Map.of(), content);
    } else {
      element(tag, traits, role, attributes, content);
    }
  }

  protected final void element(
      String tag, Traits traits, String role, Map<String, String> attributes, Runnable content) {
    String outerLanguage = language;
    String outerTag = parent;
    start(tag, traits, role, attributes);
    parent = tag;
    content.run();
    out.end(tag);
    language = outerLanguage;
    parent = outerTag;
  }

  /** An element that has no end tag. */
  protected final void empty(
      String tag, Traits traits, String role, Map<String, String> attributes) {
    start(tag, traits.withLanguage(""), role, attributes);
    out.endEmpty();
  }

  private void start(String tag, Traits traits, String role, Map<String, String> own) {
    String named = classLists.computeIfAbsent(traits.classes(), names -> String.join(" ", names));
    String classes = (role.isEmpty() ? named : named + " " + role).strip();
    Map<String, String> all = new LinkedHashMap<>(4);
    if (!traits.id().isEmpty()) {
      all.put("id", traits.id());
    }
    if (!classes.isEmpty()) {
      all.put("class", classes);
    }
    if (!own.isEmpty()) {
      all.putAll(new TreeMap<>(own));
    }
    if (!traits.language().isEmpty() && !inForeign) {
      language = traits.language();
      all.put("lang", language);
      all.putIfAbsent(
          "dir",
          language.equals("und") ? "auto" : Directions.isRightToLeft(language) ? "rtl" : "ltr");
    }
    traits
        .attributes()
        .forEach((name, value) -> all.put(name, attribute(tag, name, value, traits)));
    if (!traits.style().isEmpty() || all.containsKey("style")) {
      all.compute(
          "style",
          (unused, size) -> {
            String style = (requireNonNullElse(size, "") + " " + traits.style()).strip();
            return style.isEmpty() ? null : style;
          });
    }
    starting(tag, traits, all);
    out.start(tag, all);
  }

  private String attribute(String tag, String name, String value, Traits traits) {
    if (!ADDRESSES.contains(name.toLowerCase(Locale.ROOT))) {
      return value;
    }
    boolean isImage =
        inForeign && (tag.equals("image") || tag.equals("feImage")) && !value.startsWith("#");
    return isImage ? drawnImage(value, traits.source()) : address(value);
  }

  /** The address of an image inside a drawing; empty if it cannot be shown. */
  protected String drawnImage(String reference, Position position) {
    return readDrawnImage(reference, position).map(Image::dataUri).orElse("");
  }

  /** Reads an image inside a drawing, or warns. */
  protected final Optional<Image> readDrawnImage(String reference, Position position) {
    try {
      Image image = Image.read(reference, locations, target);
      if (image.type().isEmpty()) {
        throw new IOException("is of a kind that a drawing cannot show; save it as PNG or JPEG");
      }
      return Optional.of(image);
    } catch (IOException e) {
      target.warn(position, Image.fault(reference, e));
      return Optional.empty();
    }
  }

  /** A last chance to add to the attributes of an element. */
  protected void starting(String tag, Traits traits, Map<String, String> attributes) {}

  /** Where a reference leads from this page; empty if it is not to be followed. */
  protected String address(String reference) {
    return locations.link(reference);
  }

  protected final boolean isInForeign() {
    return inForeign;
  }

  /** Writes where only phrasing content may stand. */
  protected final void phrasing(List<Node> nodes) {
    boolean outer = onlyPhrasing;
    onlyPhrasing = true;
    write(nodes);
    onlyPhrasing = outer;
  }

  final Map<String, String> guessedDirection(Node node) {
    boolean unstated = language.isEmpty() && node.traits().language().isEmpty();
    return unstated && Directions.startsRightToLeft(node.content()).orElse(false)
        ? Map.of("dir", "rtl")
        : Map.of();
  }

  /** A generated word, which is in English if the document's language has none. */
  protected final void word(String tag, String key, String role) {
    String own = flow.word("language");
    blockElement(
        tag,
        Traits.NONE.withLanguage(
            language.isEmpty() || language.split("-")[0].equals(own) ? "" : own),
        role,
        Map.of(),
        () -> text(flow.word(key)));
  }
}
