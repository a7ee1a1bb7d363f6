package org.oddpress.engine.internal.walk;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** What a page that arranges the parts of a document itself can ask of the walk. */
public final class PageLayout {
  private final Walk walk;
  private final Set<XdmNode> leftOut = new HashSet<>();
  private final Set<XdmNode> places = new HashSet<>();

  PageLayout(Walk walk) {
    this.walk = walk;
  }

  public void leaveOut(List<XdmNode> elements) {
    leftOut.addAll(elements);
  }

  /** Has each element leave a node, so that the text can be cut there. */
  public void keepPlaces(List<XdmNode> elements) {
    places.addAll(elements);
  }

  /** Whether the edition itself says how an element looks. */
  public boolean hasOwnRule(XdmNode element) {
    return walk.table.declaredFor(element).stream().anyMatch(PageLayout::isOwn);
  }

  private static boolean isOwn(Rule rule) {
    return rule instanceof ModelSequence sequence
        ? sequence.members().stream().anyMatch(PageLayout::isOwn)
        : rule instanceof Model model && !model.isBuiltIn();
  }

  /** Notes that some elements correspond, for {@link #sideBySide}. */
  public void correspond(List<XdmNode> elements) {
    walk.alignment.correspond(
        elements.stream().map(element -> Positions.identify(element).id()).toList());
  }

  /**
   * Sets texts in rows that begin at corresponding passages: those that have been noted, those
   * whose ids are given, or else those that the rules for facts find.
   */
  public List<Node> sideBySide(List<Node> texts, Collection<List<Long>> passages, Scope scope) {
    passages.forEach(walk.alignment::correspond);
    if (!walk.alignment.hasPassages()
        && walk.meanings()
                .facts(
                    Elements.root(walk.source.document()),
                    scope.with(Map.of("parallel", "columns")))
                .get("align")
            instanceof ModelCall call) {
      walk.alignment.announcePassages(call);
    }
    return walk.alignment.rows(texts);
  }

  boolean leavesOut(XdmNode element) {
    return !leftOut.isEmpty() && leftOut.contains(element);
  }

  /** The nodes from the start on are those that the element has given. */
  void keepPlace(XdmNode element, List<Node> out, int start) {
    if (!places.isEmpty()
        && places.contains(element)
        && out.subList(start, out.size()).stream().allMatch(Text.class::isInstance)) {
      out.add(start, new Inline(walk.source.traits(element).withLanguage(""), List.of()));
    }
  }
}
