package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.Reads;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.direct.Values;
import org.oddpress.engine.internal.dispatch.DispatchTable;
import org.oddpress.engine.internal.markup.DocumentMarkup;
import org.oddpress.engine.internal.markup.Embedded;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.TemplateBehaviour;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.query.Separator;
import org.oddpress.engine.internal.source.SourceDocument;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.TreeNode;

/** Takes a document through a dispatch table: for each element, the first rule that matches. */
public final class Walk {
  final DispatchTable table;
  public final Queries queries;
  public final SourceDocument source;
  final Report report;
  final Firings firings;
  private final Loops loops;
  private final DocumentMarkup markup;
  private final Meanings meanings = new Meanings(this);
  final @Nullable Trace trace;

  /** Where this walk keeps its results, or else those that it may take over. */
  private @Nullable Results kept;

  private @Nullable Results earlier;
  private final Set<XdmNode> takenOver = new HashSet<>();

  private @Nullable WorkAhead ahead;

  final Spans spans = new Spans(this);
  final Rearrangement rearrangement = new Rearrangement();
  final Alignment alignment = new Alignment();
  public final PageLayout layout = new PageLayout(this);

  /**
   * While a span is given its look: its element, and the words that stand for that element's
   * children.
   */
  private @Nullable XdmNode spanning;

  private List<Node> passage = List.of();

  /** The copies whose originals are being rendered. */
  private final Set<XdmNode> copies = new HashSet<>();

  public Walk(
      DispatchTable table,
      Map<String, Behaviour> behaviours,
      Queries queries,
      SourceDocument source,
      Report report,
      @Nullable Trace trace) {
    this.trace = trace;
    this.loops = new Loops(source.document());
    this.table = table;
    this.firings = new Firings(table, behaviours, queries);
    this.queries = queries;
    this.source = source;
    this.report = report;
    this.markup = new DocumentMarkup(source, report);
  }

  public Meanings meanings() {
    return meanings;
  }

  /** From now on, it keeps its results for the walks of other versions. */
  public Results keepResults() {
    kept = new Results(queries.reads(), firings);
    return kept;
  }

  /** From now on, it takes over what it can from a walk of the same document by the same rules. */
  public void takeOver(Results results) {
    earlier = results;
    firings.addAll(results.firings);
  }

  /** From now on, it takes the parts that other cores have ready. */
  public void takeFrom(WorkAhead others) {
    ahead = others;
  }

  /** Says that the current element does more than give its nodes, so they cannot be taken over. */
  void noteEffect() {
    queries.reads().note(Reads.ALL);
  }

  /** The models that have fired, each once. */
  public List<Model> fired() {
    return firings.models;
  }

  /** Sets versions side by side although the rules for looks have not asked for it. */
  public void alignAsFactsSay(XdmNode root, Scope scope) {
    if (meanings.facts(root, scope).get("align") instanceof ModelCall call) {
      alignment.announce(call);
    }
  }

  /** Dispatches the nodes of a value, and then does what rules have asked of the whole. */
  public List<Node> renderWhole(XdmValue value, Scope scope) {
    List<Node> content =
        rearrangement.reordered(spans.apply(render(SaxonValues.from(value), null, scope)));
    return alignment.apply(Rearrangement.withIds(content, new HashMap<>(source.madeUpIds())));
  }

  /**
   * Gives some words of a span their look: that of the element which the span names, or of its
   * nested models.
   */
  List<Node> renderPassage(ModelCall span, List<Node> words, boolean isContinued) {
    List<Rule> rules =
        span.text("as").isEmpty()
            ? span.nestedRules()
            : table.forTeiElement(span.text("as")).looks();
    Scope scope =
        isContinued ? span.scope.with("continued", new XdmAtomicValue("yes")) : span.scope;
    spanning = span.node;
    passage = words;
    if (trace != null) {
      trace.enter(span.node);
    }
    List<Node> out = new ArrayList<>();
    if (!first(rules, span.node, scope, out)) {
      out.addAll(words);
    }
    Details.add(queries, span.node, table.forElement(span.node), scope, out);
    if (trace != null) {
      trace.leave(out);
    }
    spanning = null;
    return out;
  }

  /** Renders a value on behalf of {@code self}, which stands for its children. */
  List<Node> render(Object value, @Nullable XdmNode self, Scope scope) {
    List<Node> out = new ArrayList<>();
    items(value, self, scope, out);
    return out;
  }

  private void items(Object value, @Nullable XdmNode self, Scope scope, List<Node> out) {
    int size = Items.size(value);
    Punctuation punctuation = null;
    for (int i = 0; i < size && punctuation == null; i++) {
      if (Items.get(value, i) instanceof Values.External) {
        punctuation = new Punctuation(out);
      }
    }
    for (int i = 0; i < size; i++) {
      Object item = Items.get(value, i);
      int start = out.size();
      if (punctuation == null) {
        item(item, self, scope, out);
      } else if (item instanceof Values.External external
          && external.object() instanceof Separator separator) {
        punctuation.separator(separator);
      } else {
        item(item, self, scope, out);
        punctuation.item(start, Values.isAtomic(item));
      }
    }
  }

  private void item(Object item, @Nullable XdmNode self, Scope scope, List<Node> out) {
    if (item instanceof XdmNode node && !node.equals(self)) {
      dispatch(requireNonNullElse(TreeNode.of(node), node), scope, out);
    } else if (item instanceof XdmNode node && node.getNodeKind() != XdmNodeKind.TEXT) {
      children(node, scope, out);
    } else if (item instanceof Values.Array array) {
      array.members().forEach(member -> items(member, self, scope, out));
    } else if (item instanceof XdmNode || Values.isAtomic(item)) {
      out.add(new Text(Values.string(item)));
    }
  }

  void children(XdmNode parent, Scope scope, List<Node> out) {
    if (spanning != null && parent.equals(spanning)) {
      out.addAll(passage);
    } else if (Elements.hasChildren(parent)) {
      Elements.forEachChild(parent, child -> child(child, scope, out));
    } else if (Elements.mayHaveAttributes(parent)) {
      copy(parent, scope, out);
    }
  }

  /** Two data that touch, such as a place and a date, are kept apart. */
  private void child(XdmNode child, Scope scope, List<Node> out) {
    int start = out.size();
    dispatch(child, scope, out);
    if (start > 0 && start < out.size() && isDatum(out.get(start - 1)) && isDatum(out.get(start))) {
      out.add(start, new Break(Traits.NONE, Break.Type.SOFT, false, List.of()));
    }
  }

  private static boolean isDatum(Node node) {
    return !(node instanceof Text) && node.traits().has(Role.DATUM);
  }

  /** An empty element that is a copy has the content of its original. */
  private void copy(XdmNode element, Scope scope, List<Node> out) {
    String pointer = source.attribute(element, "copyOf");
    if (pointer.isEmpty()) {
      return;
    }
    Optional<XdmNode> original = source.follow(pointer, element);
    if (original.isEmpty()) {
      source.warn(
          element,
          "this copy is empty, because its original '"
              + pointer
              + "' is not found; correct @copyOf");
    } else if (copies.add(element)) {
      children(original.get(), scope, out);
      copies.remove(element);
    } else {
      source.warn(element, "this is a copy of something that holds it; correct @copyOf");
    }
  }

  private void dispatch(XdmNode node, Scope scope, List<Node> out) {
    loops.count(node);
    if (ahead != null
        && node instanceof TreeNode element
        && isOrdinary()
        && ahead.take(element, scope, this, out)) {
      return;
    }
    if ((kept != null || earlier != null)
        && node instanceof TreeNode element
        && Results.isWorthKeeping(element)) {
      withResults(element, scope, out);
      return;
    }
    if (trace == null) {
      byKind(node, scope, out);
      return;
    }
    int start = out.size();
    trace.enter(node);
    byKind(node, scope, out);
    trace.leave(out.subList(start, out.size()));
  }

  /** Whether an element gives what it would give by itself. */
  private boolean isOrdinary() {
    return spanning == null && copies.isEmpty();
  }

  private void withResults(TreeNode element, Scope scope, List<Node> out) {
    boolean isOrdinary = isOrdinary();
    List<Node> known = earlier != null && isOrdinary ? earlier.of(element, scope) : null;
    if (known != null && takenOver.add(element)) {
      out.addAll(known);
      return;
    }
    int start = out.size();
    int warnings = report.count();
    long outer = queries.reads().begin();
    byKind(element, scope, out);
    if (report.count() > warnings || !isOrdinary) {
      noteEffect();
    }
    long read = queries.reads().end(outer);
    if (kept != null) {
      kept.keep(element, scope, read, out.subList(start, out.size()));
    }
  }

  private void byKind(XdmNode node, Scope scope, List<Node> out) {
    switch (node.getNodeKind()) {
      case ELEMENT -> {
        if (layout.leavesOut(node)) {
          return;
        }
        DispatchTable.Entry entry = table.forElement(node);
        int start = out.size();
        if (!first(entry.looks(), node, scope, out)) {
          withoutRule(node, scope, out);
        } else if (!entry.details().isEmpty() && Elements.mayHaveAttributes(node)) {
          Details.add(queries, node, entry, scope, out.subList(start, out.size()));
        }
        layout.keepPlace(node, out, start);
      }
      case TEXT -> {
        if (!first(table.forText(), node, scope, out)) {
          text(node, out);
        }
      }
      case ATTRIBUTE -> out.add(new Text(node.getStringValue()));
      case DOCUMENT -> children(node, scope, out);
      default -> {}
    }
  }

  private void text(XdmNode text, List<Node> out) {
    String words = text.getStringValue();
    Map<Integer, XdmNode> points = source.points().in(text);
    int start = 0;
    if (!points.isEmpty()) {
      noteEffect();
      for (Map.Entry<Integer, XdmNode> point : points.entrySet()) {
        out.add(new Text(words.substring(start, point.getKey())));
        out.add(new Anchor(source.traits(point.getValue())));
        start = point.getKey();
      }
    }
    out.add(new Text(words.substring(start)));
  }

  /** Applies the first of the rules that matches, and says whether there was one. */
  boolean first(List<Rule> rules, XdmNode node, Scope scope, List<Node> out) {
    for (int i = 0; i < rules.size(); i++) {
      if (applyIfMatching(rules.get(i), node, scope, out)) {
        return true;
      }
    }
    return false;
  }

  boolean matches(Rule rule, XdmNode node, Scope scope) {
    List<Expression> predicates = rule.predicates();
    for (int i = 0; i < predicates.size(); i++) {
      if (!queries.test(predicates.get(i), node, scope)) {
        return false;
      }
    }
    return true;
  }

  private boolean applyIfMatching(Rule rule, XdmNode node, Scope scope, List<Node> out) {
    boolean matches = matches(rule, node, scope);
    if (trace != null) {
      trace.tried(rule, matches);
    }
    if (matches && rule instanceof Model model) {
      apply(model, node, scope, out);
    } else if (matches && rule instanceof ModelSequence sequence) {
      for (Rule member : sequence.members()) {
        applyIfMatching(member, node, scope, out);
      }
    }
    return matches;
  }

  private void apply(Model model, XdmNode node, Scope scope, List<Node> out) {
    Firings.Prepared known = firings.add(model);
    Behaviour behaviour = known.standard();
    TemplateBehaviour own = known.own();
    ModelCall call = new ModelCall(this, model, own, known.roles(), node, scope);
    loops.enter(call);
    if (trace != null) {
      trace.fired(model, call.values());
    }
    Optional<List<Node>> ofFunction =
        known.function().isEmpty()
            ? Optional.empty()
            : new FunctionBehaviour(call).apply(known.function().get());
    if (ofFunction.isPresent()) {
      out.addAll(ofFunction.get());
    } else if (own != null) {
      out.addAll(call.fill(own.template()));
    } else if (behaviour != null) {
      List<Node> made = behaviour.apply(call);
      if (made.size() == 1) {
        out.add(made.get(0));
      } else {
        out.addAll(made);
      }
    } else {
      if (known.function().isEmpty()) {
        call.warnOfModel(
            "the behaviour '"
                + model.behaviour()
                + "' is unknown, so the element's content is shown as it is; use a standard"
                + " behaviour, or define this one with pb:behaviour");
      }
      anchor(node, out);
      out.addAll(model.template() == null ? call.render(call.element()) : call.content());
    }
    loops.leave();
  }

  private void withoutRule(XdmNode element, Scope scope, List<Node> out) {
    if (Embedded.isEmbedded(element)) {
      List<Node> content = new ArrayList<>();
      children(element, scope, content);
      out.addAll(markup.copy(element, Embedded.vocabulary(element), content));
    } else {
      anchor(element, out);
      children(element, scope, out);
    }
  }

  private void anchor(XdmNode element, List<Node> out) {
    if (!source.id(element).isEmpty()) {
      out.add(new Anchor(source.traits(element).withLanguage("")));
    }
  }
}
