package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;

/**
 * An element whose content is being checked. It says what to do about a child that is out of place,
 * and remembers its faults, so that one slip is reported once.
 */
final class OpenElement {
  private static final int QUOTED_LENGTH = 40;

  private final XdmNode element;
  private final @Nullable OpenElement parent;

  /** Each child so far that was in its place, with the matcher as it was before that child. */
  private final List<Map.Entry<XdmNode, Matcher>> children = new ArrayList<>();

  /** The matcher as it was before this element. */
  private final Matcher before;

  /** The children that a message has asked for, and which may still come. */
  private Set<Name> awaited = Set.of();

  /** What the last message advised; empty once a child with content has been in its place. */
  private String standingAdvice = "";

  private boolean hasFault;

  OpenElement(XdmNode element, @Nullable OpenElement parent, Matcher before) {
    this.element = element;
    this.parent = parent;
    this.before = before;
  }

  XdmNode element() {
    return element;
  }

  void placed(XdmNode child, Matcher beforeChild) {
    children.add(Map.entry(child, beforeChild));
    if (Elements.hasChildren(child)) {
      standingAdvice = "";
    }
  }

  /** Whether something in it has been reported, which may well be why it lacks something else. */
  boolean hasFault() {
    return hasFault;
  }

  void noteFault() {
    hasFault = true;
  }

  /** The message for text that is not allowed; none if the last message covers it. */
  Optional<String> strayText(String text, Matcher here) {
    Optional<Name> wrapper = wrapper(here, Trials::takesText);
    String quoted = " ('" + Spaces.shortened(text, QUOTED_LENGTH) + "')";
    if (here.possibleStartTagNames().isEmpty() && children.isEmpty()) {
      return once(tag(element) + " must be empty", "; move the text" + quoted + " out of it");
    }
    boolean isLate = children.stream().anyMatch(child -> Trials.takesText(child.getValue()));
    String problem = "text cannot stand " + (isLate ? "here" : "directly") + " in " + tag(element);
    return once(problem, wrapper.map(this::putIn).orElseGet(() -> allowed(here)))
        .map(message -> message + quoted);
  }

  /** The message for a known element that is not allowed; none if an earlier message covers it. */
  Optional<String> misplaced(XdmNode child, Matcher here, boolean isEarly) {
    Name name = Names.of(child);
    if (awaited.contains(name)) {
      return Optional.empty();
    }
    Set<Name> required = here.requiredElementNames();
    if (isEarly && !required.isEmpty()) {
      awaited = required;
      return once(
          tag(child) + " comes too early in " + tag(element),
          "; " + Names.list(Names.elements(required, element), "and") + " must come before it");
    }
    Optional<String> ofOrder = late(child, here);
    if (ofOrder.isPresent()) {
      return once(tag(child), ofOrder.get());
    }
    Optional<Name> wrapper = wrapper(here, inside -> Trials.takes(inside, name));
    if (wrapper.isPresent()) {
      return once(tag(child) + " cannot stand directly in " + tag(element), putIn(wrapper.get()));
    }
    if (parent != null && Trials.takes(Trials.after(before, Names.of(element)), name)) {
      return once(
          tag(child) + " cannot stand in " + tag(element),
          "; close " + tag(element) + " before it");
    }
    return once(tag(child) + " is not allowed here in " + tag(element), allowed(here));
  }

  /** What to say of a child that would have been allowed earlier. */
  private Optional<String> late(XdmNode child, Matcher here) {
    Name name = Names.of(child);
    for (int i = children.size() - 1; i >= 0; i--) {
      XdmNode obstacle = children.get(i).getKey();
      Matcher earlier = children.get(i).getValue();
      if (!Trials.takes(earlier, name)) {
        continue;
      }
      String place = tag(obstacle) + " in line " + obstacle.getLineNumber();
      if (Names.of(obstacle).equals(name)) {
        return Optional.of(
            " is one too many in "
                + tag(element)
                + "; join it with the "
                + place
                + ", or remove it");
      }
      if (!Trials.takes(Trials.after(earlier, name), Names.of(obstacle))) {
        return Optional.of(
            " cannot stand in one "
                + tag(element)
                + " with the "
                + place
                + "; keep one of the two");
      }
      String other =
          wrapper(here, inside -> Trials.takes(inside, name))
              .map(own -> ", or put it in a " + Names.element(own, element) + " of its own")
              .orElse("");
      return Optional.of(
          " comes too late in " + tag(element) + "; move it before the " + place + other);
    }
    return Optional.empty();
  }

  /** The element that an encoder would put around something that is not allowed here. */
  private Optional<Name> wrapper(Matcher here, Predicate<Matcher> takesIt) {
    Set<Name> allowed = here.possibleStartTagNames().getIncludedNames();
    return Names.likeliestFirst(allowed, element).stream()
        .filter(name -> Names.isUsual(name) || Names.areFew(allowed))
        .filter(name -> takesIt.test(Trials.inside(here, name)))
        .findFirst();
  }

  private String putIn(Name wrapper) {
    return "; put it in " + Names.element(wrapper, element);
  }

  private Optional<String> once(String problem, String advice) {
    hasFault = true;
    boolean isRepeat = advice.equals(standingAdvice) && !advice.startsWith(GrammarMessages.ALLOWED);
    standingAdvice = advice;
    return isRepeat ? Optional.empty() : Optional.of(problem + advice);
  }

  private String allowed(Matcher here) {
    return GrammarMessages.allowedHere(element, here);
  }

  private static String tag(XdmNode node) {
    return Names.tag(node);
  }
}
