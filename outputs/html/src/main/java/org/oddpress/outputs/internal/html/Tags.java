package org.oddpress.outputs.internal.html;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.Images;

/**
 * Opens and closes HTML elements, and knows what may stand at the current place.
 *
 * <p>TEI nests more freely than HTML. In the running text, a paragraph or span that holds a block
 * becomes a {@code div}. Where the outer element has to stay, as a heading or a pop-up does, the
 * blocks inside become spans that are styled as blocks.
 */
public final class Tags {
  private static final Set<String> ADDRESSES =
      Set.of("href", "xlink:href", "src", "action", "data", "poster");

  private final Sink out;
  private final HtmlFormat format;
  private final AttributeEditor editor;
  private final Map<List<String>, String> classLists = new HashMap<>();
  private Context context;

  /** Has the last word on the attributes of each element. */
  public interface AttributeEditor {
    AttributeEditor NONE =
        new AttributeEditor() {
          @Override
          public void edit(
              String tag, Traits traits, Map<String, String> attributes, Context context) {}

          @Override
          public boolean mayEdit(String tag) {
            return false;
          }
        };

    /** False spares most elements a map of their own. */
    default boolean mayEdit(String tag) {
      return true;
    }

    void edit(String tag, Traits traits, Map<String, String> attributes, Context context);
  }

  Tags(Sink out, HtmlFormat format, AttributeEditor editor, String language) {
    this.out = out;
    this.format = format;
    this.editor = editor;
    this.context = new Context(language, "", false, null, false);
  }

  public Context context() {
    return context;
  }

  void within(Context inner, Runnable content) {
    Context outer = context;
    context = inner;
    content.run();
    context = outer;
  }

  public void text(String text) {
    out.text(text);
  }

  void style(String css) {
    out.style(css);
  }

  /** A span, or an inline {@code div} if what it shows has blocks. */
  public void inline(
      Traits traits,
      String ownClass,
      List<Node> shown,
      Map<String, String> attributes,
      Runnable content) {
    if (!context.onlyPhrasing() && BlockContent.isIn(shown)) {
      element("div", traits, ownClass + " op-inline", attributes, content);
    } else {
      element("span", traits, ownClass, attributes, content);
    }
  }

  public void block(
      String tag,
      Traits traits,
      String ownClass,
      Map<String, String> attributes,
      Runnable content) {
    if (context.onlyPhrasing()) {
      element("span", traits, ownClass + " op-as-block op-as-" + tag, Map.of(), content);
    } else {
      element(tag, traits, ownClass, attributes, content);
    }
  }

  /**
   * The own class is the one that the output gives, beside those of the traits; it may be empty.
   */
  public void element(
      String tag,
      Traits traits,
      String ownClass,
      Map<String, String> attributes,
      Runnable content) {
    start(tag, traits, ownClass, attributes);
    Context outer = context;
    context = outer.inside(tag, traits.language());
    content.run();
    context = outer;
    out.end(tag);
  }

  /** An element that has no end tag. */
  public void empty(String tag, Traits traits, String ownClass, Map<String, String> attributes) {
    start(tag, traits.withLanguage(""), ownClass, attributes);
    out.endEmpty();
  }

  private void start(String tag, Traits traits, String ownClass, Map<String, String> own) {
    String named = joined(traits.classes());
    String classes = ownClass.isEmpty() ? named : (named + " " + ownClass).strip();
    if (own.isEmpty() && isPlain(traits) && !classes.isEmpty() && !editor.mayEdit(tag)) {
      out.start(tag, classes);
      return;
    }
    Map<String, String> all = new LinkedHashMap<>(4);
    if (!traits.id().isEmpty()) {
      all.put("id", traits.id());
    }
    if (!classes.isEmpty()) {
      all.put("class", classes);
    }
    if (!own.isEmpty()) {
      all.putAll(own.size() == 1 ? own : new TreeMap<>(own));
    }
    if (!traits.language().isEmpty() && !context.inForeign()) {
      all.put("lang", traits.language());
      all.putIfAbsent(
          "dir", traits.language().equals("und") ? "auto" : Directions.of(traits.language()));
    }
    if (!traits.attributes().isEmpty()) {
      traits
          .attributes()
          .forEach((name, value) -> all.put(name, attribute(tag, name, value, traits)));
    }
    if (!traits.style().isEmpty() || all.containsKey("style")) {
      all.put("style", (all.getOrDefault("style", "") + " " + traits.style()).strip());
      all.remove("style", "");
    }
    editor.edit(tag, traits, all, context);
    out.start(tag, all);
  }

  private String joined(List<String> classes) {
    return switch (classes.size()) {
      case 0 -> "";
      case 1 -> classes.get(0).strip();
      default -> classLists.computeIfAbsent(classes, names -> String.join(" ", names).strip());
    };
  }

  private static boolean isPlain(Traits traits) {
    return traits.id().isEmpty()
        && traits.language().isEmpty()
        && traits.style().isEmpty()
        && traits.attributes().isEmpty();
  }

  private String attribute(String tag, String name, String value, Traits traits) {
    if (!ADDRESSES.contains(name.toLowerCase(Locale.ROOT))) {
      return value;
    }
    boolean isImage = context.inForeign() && Images.isDrawn(tag, value);
    return isImage ? format.drawnImage(value, traits.source()) : format.address(value, context);
  }

  /** For a text whose language nobody has stated, the direction of its first letter. */
  Map<String, String> guessedDirection(Node node) {
    boolean unstated = context.language().isEmpty() && node.traits().language().isEmpty();
    return unstated && Directions.startsRightToLeft(node.content()).orElse(false)
        ? Map.of("dir", "rtl")
        : Map.of();
  }
}
