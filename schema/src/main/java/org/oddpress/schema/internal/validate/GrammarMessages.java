package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.match.NameClass;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;

/** Words a fault against the grammar for an editor. Each matcher is as it was before the fault. */
final class GrammarMessages {
  static final String ALLOWED = "; allowed here: ";

  private GrammarMessages() {}

  static String wrongRoot(XdmNode root, Matcher before) {
    NameClass allowed = before.possibleStartTagNames();
    return inOtherNamespace(root, allowed)
        .orElse(
            "the schema does not let a document begin with "
                + Names.tag(root)
                + "; it begins with "
                + elements(allowed, root, List.of()));
  }

  private static String unknown(XdmNode element) {
    return Names.tag(element) + " is not an element of this schema; rename or remove it";
  }

  static String unknown(XdmNode element, Optional<String> meant, Matcher before) {
    NameClass allowed = before.possibleStartTagNames();
    String problem = Names.tag(element) + " is not an element of this schema";
    if (meant.isPresent()) {
      return problem + "; did you mean <" + meant.get() + ">?";
    }
    return inOtherNamespace(element, allowed)
        .orElseGet(
            () ->
                Names.areFew(allowed.getIncludedNames())
                    ? problem + allowedHere(element.getParent(), before)
                    : unknown(element));
  }

  private static Optional<String> inOtherNamespace(XdmNode element, NameClass allowed) {
    return allowed.getIncludedNames().stream()
        .filter(
            name ->
                name.getLocalName().equals(Elements.name(element))
                    && !name.getNamespaceUri().equals(Elements.namespace(element)))
        .findFirst()
        .map(
            name ->
                "%s is in %s; write xmlns=\"%s\" on it"
                    .formatted(
                        Names.tag(element),
                        Elements.describeNamespace(element),
                        name.getNamespaceUri()));
  }

  static String incomplete(XdmNode element, Matcher before, String jing) {
    Set<Name> required = before.requiredElementNames();
    if (!required.isEmpty()) {
      return Names.tag(element)
          + " is incomplete; it needs "
          + Names.list(Names.elements(required, element), "and");
    }
    NameClass allowed = before.possibleStartTagNames();
    if (allowed.isEmpty()) {
      return ValueMessages.inContent(element, "", jing);
    }
    // What may stand anywhere, such as a page break, is allowed here too, but completes nothing.
    List<Name> completing =
        allowed.getIncludedNames().stream()
            .filter(name -> completes(name, element, before))
            .toList();
    String choices =
        completing.isEmpty()
            ? elements(allowed, element, List.of())
            : Names.list(Names.elements(completing, element), "or");
    return Names.tag(element) + " is incomplete; it must go on with " + choices;
  }

  private static boolean completes(Name child, XdmNode parent, Matcher before) {
    return Trials.mayEnd(Trials.after(before, child), Names.of(parent));
  }

  static Optional<Name> meantAttribute(String written, Matcher before) {
    Map<String, Name> allowed = new HashMap<>();
    before
        .possibleAttributeNames()
        .getIncludedNames()
        .forEach(name -> allowed.put("@" + Names.written(name), name));
    return Optional.of("@xml:" + written)
        .filter(allowed::containsKey)
        .or(() -> Spelling.nearest("@" + written, allowed.keySet()))
        .map(allowed::get);
  }

  static String strayAttribute(
      XdmNode element, String attribute, Optional<Name> meant, Matcher before) {
    String problem = "@" + attribute + " is not allowed on " + Names.tag(element);
    if (meant.isPresent()) {
      return problem + "; did you mean @" + Names.written(meant.get()) + "?";
    }
    List<String> allowed = Names.attributes(before.possibleAttributeNames().getIncludedNames());
    return allowed.isEmpty() || !Names.areFew(allowed)
        ? problem + "; remove it"
        : problem + "; it may also have " + Names.list(allowed, "or");
  }

  static String conflict(XdmNode element, String one, String other) {
    return Names.tag(element)
        + " cannot have both @"
        + other
        + " and @"
        + one
        + "; remove one of them";
  }

  static String missingAttributes(XdmNode element, Name name, Matcher before) {
    Set<Name> required = before.requiredAttributeNames();
    if (!required.isEmpty()) {
      String advice = required.size() == 1 ? "; add it" : "; add them";
      return Names.tag(element)
          + " needs "
          + Names.list(Names.attributes(required), "and")
          + advice;
    }
    Set<Name> possible = before.possibleAttributeNames().getIncludedNames();
    List<Name> sufficient =
        possible.stream()
            .filter(
                one ->
                    Trials.withAttribute(before, one, "")
                        .matchStartTagClose(name, name.getLocalName(), MatchScope.NONE))
            .toList();
    return Names.tag(element)
        + " lacks a required attribute; add one of "
        + Names.list(Names.attributes(sufficient.isEmpty() ? possible : sufficient), "or");
  }

  static String allowedHere(XdmNode parent, Matcher before) {
    List<String> others = new ArrayList<>();
    if (Trials.takesText(before)) {
      others.add("text");
    }
    if (Trials.mayEnd(before, Names.of(parent))) {
      others.add("</" + parent.getNodeName() + ">");
    }
    String allowed = elements(before.possibleStartTagNames(), parent, others);
    return allowed.isEmpty() ? "" : ALLOWED + allowed;
  }

  private static String elements(NameClass allowed, XdmNode parent, List<String> first) {
    List<String> all = new ArrayList<>(first);
    if (allowed.isAnyNameIncluded()) {
      all.add("an element of another vocabulary");
    }
    allowed.getIncludedNamespaces().stream()
        .sorted()
        .forEach(namespace -> all.add("any element in " + namespace));
    all.addAll(Names.elements(allowed.getIncludedNames(), parent));
    return Names.list(all, "or");
  }
}
