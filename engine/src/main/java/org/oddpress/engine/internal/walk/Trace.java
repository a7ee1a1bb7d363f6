package org.oddpress.engine.internal.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Metadata;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Positions;

/** A record of one walk: which rules were tried on which node, and what came of them. */
public final class Trace {
  private final Map<XdmNode, List<Visit>> visits = new LinkedHashMap<>();
  private final Deque<Visit> open = new ArrayDeque<>();
  private final Set<Node> kept = Collections.newSetFromMap(new IdentityHashMap<>());

  /** One dispatch of a node; a node may be rendered more than once. */
  public static final class Visit {
    /** The visit whose model asked for this one. */
    public final @Nullable Visit caller;

    public final XdmNode node;

    /** Whether the rule at each position matched, in the order of trying. */
    public final Map<Position, Boolean> tried = new LinkedHashMap<>(2);

    /** The models that fired, with the values of the parameters that their behaviours asked for. */
    public final List<Firing> fired = new ArrayList<>(1);

    private List<Node> output = List.of();
    private @Nullable String text;

    private Visit(XdmNode node, @Nullable Visit caller) {
      this.node = node;
      this.caller = caller;
    }

    /** The roles of the nodes that stand for the element itself. */
    public Set<Role> roles() {
      long id = Positions.identify(node).id();
      Set<Role> roles = EnumSet.noneOf(Role.class);
      output.stream()
          .map(Node::traits)
          .filter(traits -> traits.element().id() == id)
          .forEach(traits -> roles.addAll(traits.roles()));
      return roles;
    }
  }

  /** A model and the values of its parameters. */
  public static final class Firing {
    private final Model model;
    private final Map<String, Object> values;

    private Firing(Model model, Map<String, Object> values) {
      this.model = model;
      this.values = values;
    }

    public Model model() {
      return model;
    }

    /** Null if the behaviour has not asked for it. */
    public @Nullable XdmValue value(String parameter) {
      Object value = values.get(parameter);
      return value == null ? null : SaxonValues.to(value);
    }
  }

  void enter(XdmNode node) {
    Visit visit = new Visit(node, open.peek());
    visits.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(visit);
    open.push(visit);
  }

  void tried(Rule rule, boolean matched) {
    open.element().tried.put(rule.position(), matched);
  }

  void fired(Model model, Map<String, Object> values) {
    open.element().fired.add(new Firing(model, values));
  }

  void leave(List<Node> output) {
    open.pop().output = List.copyOf(output);
  }

  /** Takes what the walk has made; a behaviour may have rendered more, and thrown it away. */
  public void finish(List<Node> content) {
    for (Node node : content) {
      if (!(node instanceof Metadata) && kept.add(node) && !(node instanceof Text)) {
        node.branches().forEach(this::finish);
      }
    }
  }

  public Set<XdmNode> visited() {
    return visits.keySet();
  }

  public List<Visit> of(XdmNode node) {
    return visits.getOrDefault(node, List.of());
  }

  /** Whether the words of a text node are in the result, as a node or as part of a string. */
  public boolean isShown(XdmNode text) {
    if (of(text).stream().anyMatch(this::isKept)) {
      return true;
    }
    String words = Spaces.normalize(text.getStringValue());
    for (XdmNode above = text.getParent(); above != null; above = above.getParent()) {
      for (Visit visit : of(above)) {
        if (isKept(visit)) {
          return textOf(visit).contains(words);
        }
      }
      if (!of(above).isEmpty() && of(above).stream().allMatch(visit -> visit.output.isEmpty())) {
        return false;
      }
    }
    return false;
  }

  /**
   * The visit of the nearest ancestor, or of the node itself, that decided against showing a node.
   */
  public Optional<Visit> hidingVisit(XdmNode node) {
    for (XdmNode above = node; above != null; above = above.getParent()) {
      for (Visit visit : of(above)) {
        if (!visit.fired.isEmpty() && (isKept(visit) || visit.output.isEmpty())) {
          return Optional.of(visit);
        }
        if (visit.output.stream().anyMatch(Metadata.class::isInstance) && !visit.fired.isEmpty()) {
          return Optional.of(visit);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether anything that a visit made is in the result. */
  public boolean isKept(Visit visit) {
    return isKept(visit.output);
  }

  private boolean isKept(List<Node> nodes) {
    return nodes.stream()
        .anyMatch(
            node ->
                kept.contains(node)
                    || (!(node instanceof Text)
                        && !(node instanceof Metadata)
                        && isKept(node.content())));
  }

  private static String textOf(Visit visit) {
    if (visit.text == null) {
      StringBuilder all = new StringBuilder();
      Nodes.forEach(
          visit.output,
          node -> {
            if (node instanceof Text text) {
              all.append(text.text());
            } else if (node instanceof Graphic graphic) {
              all.append(graphic.title());
            } else if (node instanceof Note note) {
              all.append(note.label());
            }
          });
      visit.text = Spaces.normalize(all.toString());
    }
    return visit.text;
  }
}
