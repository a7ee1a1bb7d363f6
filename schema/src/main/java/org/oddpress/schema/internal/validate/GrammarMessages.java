package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.match.NameClass;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/** Words a fault against the grammar for an editor. Each matcher is as it was before the fault. */
final class GrammarMessages {
  private static final int MOST_NAMES = 40;
  private static final int QUOTED_LENGTH = 40;
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final String MATCHING = " matching the regular expression ";

  private GrammarMessages() {}

  static String wrongRoot(XdmNode root, Matcher before) {
    NameClass allowed = before.possibleStartTagNames();
    return inOtherNamespace(root, allowed)
        .orElse(
            "the schema does not let a document begin with "
                + tag(root)
                + "; it begins with "
                + elements(allowed, root, List.of()));
  }

  static String misplaced(XdmNode element, Matcher before, String jing) {
    NameClass allowed = before.possibleStartTagNames();
    XdmNode parent = element.getParent();
    Set<Name> required = before.requiredElementNames();
    if (jing.contains("not allowed yet") && !required.isEmpty()) {
      return tag(element)
          + " comes too early in "
          + tag(parent)
          + "; "
          + list(elementNames(required, element), "and")
          + " must come before it";
    }
    String problem = " is not allowed here in " + tag(parent);
    if (jing.contains("not allowed anywhere")) {
      List<String> names = allowed.getIncludedNames().stream().map(Name::getLocalName).toList();
      problem =
          " is not an element of this schema"
              + Spelling.nearest(Elements.name(element), names)
                  .map(name -> " (did you mean <" + name + ">?)")
                  .orElse("");
    }
    return inOtherNamespace(element, allowed)
        .orElse(tag(element) + problem + allowedHere(parent, before));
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
                tag(element)
                    + " is in "
                    + Elements.describeNamespace(element)
                    + "; write xmlns=\""
                    + name.getNamespaceUri()
                    + "\" on it");
  }

  static String unknown(XdmNode element) {
    return tag(element) + " is not an element of this schema; rename or remove it";
  }

  static String strayText(XdmNode parent, String text, Matcher before) {
    return "the text '"
        + shortened(text)
        + "' is not allowed directly in "
        + tag(parent)
        + allowedHere(parent, before);
  }

  static String incomplete(XdmNode element, Matcher before, String jing) {
    Set<Name> required = before.requiredElementNames();
    if (!required.isEmpty()) {
      return tag(element)
          + " is incomplete; it needs "
          + list(elementNames(required, element), "and");
    }
    return before.possibleStartTagNames().isEmpty()
        ? wrongContent(element, "", jing)
        : tag(element)
            + " is incomplete; it must go on with "
            + elements(before.possibleStartTagNames(), element, List.of());
  }

  static String strayAttribute(XdmNode element, String attribute, Matcher before) {
    List<String> allowed = attributeNames(before.possibleAttributeNames().getIncludedNames());
    return "@"
        + attribute
        + " is not allowed on "
        + tag(element)
        + Spelling.nearest("@" + attribute, allowed)
            .or(() -> Optional.of("@xml:" + attribute).filter(allowed::contains))
            .map(name -> " (did you mean " + name + "?)")
            .orElse("")
        + (allowed.isEmpty() ? "; remove it" : "; it may also have " + list(allowed, "or"));
  }

  static String conflict(XdmNode element, String one, String other) {
    return tag(element) + " cannot have both @" + other + " and @" + one + "; remove one of them";
  }

  static String missingAttributes(XdmNode element, Matcher before, Set<Name> sufficient) {
    Set<Name> required = before.requiredAttributeNames();
    if (!required.isEmpty()) {
      String advice = required.size() == 1 ? "; add it" : "; add them";
      return tag(element) + " needs " + list(attributeNames(required), "and") + advice;
    }
    Set<Name> choices =
        sufficient.isEmpty() ? before.possibleAttributeNames().getIncludedNames() : sufficient;
    return tag(element)
        + " lacks a required attribute; add one of "
        + list(attributeNames(choices), "or");
  }

  static String wrongContent(XdmNode element, String text, String jing) {
    return wrongValue("the content of " + tag(element), text, jing);
  }

  /** Only Jing's own message knows what a datatype would accept. */
  static String wrongValue(String what, String value, String jing) {
    String demand = jing.contains("; ") ? jing.substring(jing.indexOf("; ") + 2) : "";
    String hint =
        demand.contains("equal to ")
            ? Spelling.hint(
                value, QUOTED.matcher(demand).results().map(match -> match.group(1)).toList())
            : "";
    if (demand.contains("an ISO date") && demand.contains("a year")) {
      demand =
          "must be a date or time that exists, written as 1850-03-27, 1850-03, 1850, --03-27 or"
              + " 1850-03-27T14:30:00";
    }
    demand =
        demand
            .replaceFirst("an ISO date$", "a date that exists, written as 1850-03-27")
            .replaceFirst(
                "an ISO date and time$", "a date and time, written as 1850-03-27T14:30:00")
            .replace("a string" + MATCHING + "\"[^\\p{C}\\p{Z}]+\"", "one word, with no spaces")
            .replace(
                "an XML name without colons",
                "a name that begins with a letter, and has no spaces or colons");
    if (!demand.isEmpty()) {
      demand = (demand.startsWith("must") ? "; it " : "; ") + demand;
    }
    String refused = Spaces.isBlank(value) ? "empty" : "'" + shortened(value) + "'";
    return what + " cannot be " + refused + demand.replaceAll("(?<!than or )equal to ", "") + hint;
  }

  private static String allowedHere(XdmNode parent, Matcher before) {
    List<String> others = new ArrayList<>();
    GrammarWalk context = new GrammarWalk(before, parent, unused -> {});
    if (before.isTextTyped() || before.copy().matchUntypedText(context)) {
      others.add("text");
    }
    String name = parent.getNodeName().toString();
    if (before.copy().matchEndTag(GrammarWalk.name(parent), name, context)) {
      others.add("</" + name + ">");
    }
    String allowed = elements(before.possibleStartTagNames(), parent, others);
    return allowed.isEmpty() ? "" : "; allowed here: " + allowed;
  }

  private static String elements(NameClass allowed, XdmNode near, List<String> first) {
    List<String> all = new ArrayList<>(first);
    if (allowed.isAnyNameIncluded()) {
      all.add("an element of another vocabulary");
    }
    allowed.getIncludedNamespaces().stream()
        .sorted()
        .forEach(namespace -> all.add("any element in " + namespace));
    all.addAll(elementNames(allowed.getIncludedNames(), near));
    return list(all, "or");
  }

  private static List<String> attributeNames(Set<Name> names) {
    return names(names, "@%s", List.of());
  }

  private static List<String> elementNames(Set<Name> names, XdmNode near) {
    return names(
        names, "<%s>", List.of(Elements.namespace(near), Namespaces.TEI, Namespaces.EXAMPLES));
  }

  /** Names in alphabetical order, each with its namespace unless that is one of the usual. */
  private static List<String> names(Set<Name> names, String form, List<String> usual) {
    List<String> written = new ArrayList<>();
    for (Name name : names) {
      String namespace = name.getNamespaceUri();
      if (namespace.equals(Namespaces.XML)) {
        written.add(form.replace("%s", "xml:" + name.getLocalName()));
      } else {
        String where = namespace.isEmpty() || usual.contains(namespace) ? "" : " in " + namespace;
        written.add(form.replace("%s", name.getLocalName()) + where);
      }
    }
    written.sort(String.CASE_INSENSITIVE_ORDER);
    return written;
  }

  private static String list(List<String> words, String conjunction) {
    if (words.size() > MOST_NAMES) {
      return String.join(", ", words.subList(0, MOST_NAMES))
          + " and "
          + (words.size() - MOST_NAMES)
          + " more";
    }
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }

  private static String shortened(String text) {
    return Spaces.shortened(text, QUOTED_LENGTH);
  }

  static String tag(XdmNode element) {
    return "<" + element.getNodeName() + ">";
  }
}
