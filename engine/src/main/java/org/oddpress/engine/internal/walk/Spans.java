package org.oddpress.engine.internal.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Positions;

/**
 * The passages that lie between two points, whatever elements begin or end on the way. Rules only
 * announce them. Once the whole flow is there, each run of words in a passage is given its look.
 */
final class Spans {
  /** The end of a span that runs to the end of the text that it begins in. */
  private static final long OPEN = -1;

  private final Walk walk;
  private final List<Span> announced = new ArrayList<>();
  private final Map<Long, List<Span>> byStart = new HashMap<>();
  private final Set<Long> points = new HashSet<>();

  /** For each point, how many have been met before it in the flow. */
  private final Map<Long, Integer> order = new HashMap<>();

  /**
   * The nodes that have a point or a page break inside, or a structure of their own, and so cannot
   * be part of a run.
   */
  private final Set<Node> divided = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The outermost first. */
  private final List<Span> active = new ArrayList<>();

  private static final class Span {
    final ModelCall call;
    final long start;
    final long end;
    boolean hasBegun;

    Span(ModelCall call, long start, long end) {
      this.call = call;
      this.start = start;
      this.end = end;
    }
  }

  Spans(Walk walk) {
    this.walk = walk;
  }

  /** The behaviour {@code span}. */
  List<Node> announce(ModelCall call) {
    XdmValue to = call.value("to");
    boolean isOpen = to.isEmptySequence() && call.flag("open", false);
    if (to.isEmptySequence() && !isOpen) {
      call.warn(
          "the end of this span is not found, so the passage is not marked; point to the xml:id of"
              + " an element after it");
    } else {
      XdmValue from = call.value("from");
      announced.add(
          new Span(
              call,
              idOf(from.isEmptySequence() ? call.element() : from),
              isOpen ? OPEN : idOf(to)));
    }
    return List.of(new Anchor(call.traits().origin().withId(call.traits().id())));
  }

  private static long idOf(XdmValue value) {
    return value.itemAt(0) instanceof XdmNode node ? Positions.identify(node).id() : 0;
  }

  List<Node> apply(List<Node> content) {
    if (announced.isEmpty()) {
      return content;
    }
    announced.forEach(span -> points.addAll(List.of(span.start, span.end)));
    points.remove(0L);
    survey(content);
    Set<List<Object>> known = new HashSet<>();
    for (Span span : announced) {
      Integer start = order.get(span.start);
      if (start == null || !known.add(List.of(span.call.node, span.call.model.position()))) {
        continue;
      }
      if (span.end == OPEN || order.getOrDefault(span.end, -1) >= start) {
        byStart.computeIfAbsent(span.start, unused -> new ArrayList<>()).add(span);
      } else {
        span.call.warn(
            "the end of this span is not shown after its start, so the passage is not marked; point"
                + " to an element later in the text");
      }
    }
    return marked(content, 0);
  }

  /** Says whether any of the nodes is or holds something that ends a run. */
  private boolean survey(List<Node> nodes) {
    boolean found = false;
    for (Node node : nodes) {
      if (points.contains(idOf(node))) {
        order.putIfAbsent(idOf(node), order.size());
        found = true;
      }
      int met = order.size();
      boolean inside = false;
      for (List<Node> branch : node.branches()) {
        inside |= survey(branch);
      }
      // The blocks of a note or a pop-up do not divide the text around it.
      boolean standsApart = node instanceof Note || node instanceof Alternate;
      if ((Nodes.isBlock(node) && !isLineOrParagraph(node))
          || (inside && (!standsApart || order.size() > met))) {
        divided.add(node);
        found = true;
      }
      found |= node instanceof Break br && br.type() == Break.Type.PAGE;
    }
    return found;
  }

  /**
   * Whole lines and paragraphs can be given a look together. Sections, lists and tables must stay
   * as they are.
   */
  private static boolean isLineOrParagraph(Node node) {
    return node instanceof Block block
        && (block.kind() == Block.Kind.PARAGRAPH || block.kind() == Block.Kind.DIVISION);
  }

  private static long idOf(Node node) {
    return node.traits().element().id();
  }

  /**
   * The further nodes that an element has made inside itself, such as its number, do not end it.
   */
  private List<Node> marked(List<Node> nodes, long enclosing) {
    List<Node> out = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      long id = idOf(node);
      List<Span> starting = byStart.remove(id);
      if (starting != null) {
        finishRun(run, out);
        active.addAll(starting);
      }
      boolean isReference =
          node instanceof Break br
              && (br.type() == Break.Type.PAGE || br.type() == Break.Type.NUMBER);
      if (isReference || divided.contains(node)) {
        finishRun(run, out);
        out.add(isReference ? node : node.map(branch -> marked(branch, id)));
      } else {
        run.add(node);
      }
      boolean isLastOfElement = i + 1 == nodes.size() || idOf(nodes.get(i + 1)) != id;
      if (points.contains(id) && isLastOfElement && id != enclosing) {
        finishRun(run, out);
        for (Span span : active) {
          if (span.end == id && !span.hasBegun && span.call.flag("empty", false)) {
            out.addAll(walk.renderPassage(span.call, List.of(), false));
          }
        }
        active.removeIf(span -> span.end == id);
      }
      if (node instanceof Block block && block.kind() == Block.Kind.BODY) {
        active.removeIf(span -> span.end == OPEN);
      }
    }
    finishRun(run, out);
    return out;
  }

  /**
   * White space, anchors and entries of the apparatus at the ends of a run stay outside its look.
   */
  private void finishRun(List<Node> run, List<Node> out) {
    int start = 0;
    int end = run.size();
    while (start < end && (active.isEmpty() || staysOutside(run.get(start)))) {
      start++;
    }
    while (end > start && staysOutside(run.get(end - 1))) {
      end--;
    }
    if (start < end
        && run.get(end - 1) instanceof Text text
        && Spaces.end(text.text()) < text.text().length()) {
      run.set(end - 1, new Text(Spaces.stripEnd(text.text())));
      run.add(end, new Text(" "));
    }
    if (start < end && run.get(start) instanceof Text text && Spaces.start(text.text()) > 0) {
      run.set(start, new Text(Spaces.stripStart(text.text())));
      run.add(start++, new Text(" "));
      end++;
    }
    List<Node> words = List.copyOf(run.subList(start, end));
    for (int i = active.size() - 1; i >= 0 && start < end; i--) {
      Span span = active.get(i);
      words = withAnchorsOf(words, walk.renderPassage(span.call, words, span.hasBegun));
      span.hasBegun = true;
    }
    out.addAll(run.subList(0, start));
    out.addAll(words);
    out.addAll(run.subList(end, run.size()));
    run.clear();
  }

  private static boolean staysOutside(Node node) {
    return node instanceof Note note
        ? note.place() == Note.Place.APPARATUS
        : Nodes.isBlank(List.of(node));
  }

  /** A look may replace the words. Their ids stay, since notes and links may lead to them. */
  private List<Node> withAnchorsOf(List<Node> words, List<Node> look) {
    Set<Long> kept = new HashSet<>();
    Nodes.forEach(look, node -> kept.add(idOf(node)));
    List<Node> all = new ArrayList<>(look);
    Nodes.forEach(
        words,
        node -> {
          boolean isWanted = !node.traits().id().isEmpty() || points.contains(idOf(node));
          if (isWanted && kept.add(idOf(node))) {
            all.add(new Anchor(node.traits().origin().withId(node.traits().id())));
          }
        });
    return all;
  }
}
