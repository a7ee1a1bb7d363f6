package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.match.NameClass;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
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

  static String wrongRoot(NodeInfo root, Matcher before) {
    NameClass allowed = before.possibleStartTagNames();
    return inOtherNamespace(root, allowed)
        .orElse(
            "the schema does not let a document begin with "
                + tag(root)
                + "; it begins with "
                + elements(allowed, root, List.of()));
  }

  static String misplaced(NodeInfo element, Matcher before, String jing) {
    NameClass allowed = before.possibleStartTagNames();
    NodeInfo parent = element.getParent();
    Set<Name> required = before.requiredElementNames();
    if (jing.contains("not allowed yet") && !required.isEmpty()) {
      return tag(element)
          + " comes too early in "
          + tag(parent)
          + "; "
          + list(names(required, element, "<", ">"), "and")
          + " must come before it";
    }
    boolean unknown = jing.contains("not allowed anywhere");
    return inOtherNamespace(element, allowed)
        .orElse(
            tag(element)
                + (unknown
                    ? " is not an element of this schema"
                    : " is not allowed here in " + tag(parent))
                + (unknown
                    ? Spelling.nearest(
                            element.getLocalPart(),
                            allowed.getIncludedNames().stream().map(Name::getLocalName).toList())
                        .map(name -> " (did you mean <" + name + ">?)")
                        .orElse("")
                    : "")
                + allowedHere(parent, before));
  }

  private static Optional<String> inOtherNamespace(NodeInfo element, NameClass allowed) {
    return allowed.getIncludedNames().stream()
        .filter(
            name ->
                name.getLocalName().equals(element.getLocalPart())
                    && !name.getNamespaceUri().equals(element.getURI()))
        .findFirst()
        .map(
            name ->
                tag(element)
                    + " is in "
                    + Elements.describeNamespace(new XdmNode(element))
                    + "; write xmlns=\""
                    + name.getNamespaceUri()
                    + "\" on it");
  }

  static String unknown(NodeInfo element) {
    return tag(element) + " is not an element of this schema; rename or remove it";
  }

  static String strayText(NodeInfo parent, String text, Matcher before) {
    return "the text '"
        + shortened(text)
        + "' is not allowed directly in "
        + tag(parent)
        + allowedHere(parent, before);
  }

  static String incomplete(NodeInfo element, Matcher before, String jing) {
    Set<Name> required = before.requiredElementNames();
    if (!required.isEmpty()) {
      return tag(element)
          + " is incomplete; it needs "
          + list(names(required, element, "<", ">"), "and");
    }
    return before.possibleStartTagNames().isEmpty()
        ? wrongValue("the content of " + tag(element), "", jing)
        : tag(element)
            + " is incomplete; it must go on with "
            + elements(before.possibleStartTagNames(), element, List.of());
  }

  static String strayAttribute(NodeInfo element, String attribute, Matcher before) {
    List<String> allowed = names(before.possibleAttributeNames().getIncludedNames(), null, "@", "");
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

  static String rivalAttributes(NodeInfo element, String one, String other) {
    return tag(element) + " cannot have both @" + other + " and @" + one + "; remove one of them";
  }

  static String missingAttributes(NodeInfo element, Matcher before, Set<Name> sufficient) {
    Set<Name> required = before.requiredAttributeNames();
    return tag(element)
        + (required.isEmpty()
            ? " lacks a required attribute; add one of "
                + list(
                    names(
                        sufficient.isEmpty()
                            ? before.possibleAttributeNames().getIncludedNames()
                            : sufficient,
                        null,
                        "@",
                        ""),
                    "or")
            : " needs "
                + list(names(required, null, "@", ""), "and")
                + "; add "
                + (required.size() == 1 ? "it" : "them"));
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
    return what
        + (Spaces.isBlank(value) ? " cannot be empty" : " cannot be '" + shortened(value) + "'")
        + (demand.isEmpty()
            ? ""
            : "; "
                + (demand.startsWith("must") ? "it " : "")
                + demand.replaceAll("(?<!than or )equal to ", ""))
        + hint;
  }

  private static String allowedHere(NodeInfo parent, Matcher before) {
    List<String> others = new ArrayList<>();
    GrammarWalk context = new GrammarWalk(before, unused -> {});
    if (before.isTextTyped() || before.copy().matchUntypedText(context)) {
      others.add("text");
    }
    if (before
        .copy()
        .matchEndTag(
            new Name(parent.getURI(), parent.getLocalPart()), parent.getDisplayName(), context)) {
      others.add("</" + parent.getDisplayName() + ">");
    }
    String allowed = elements(before.possibleStartTagNames(), parent, others);
    return allowed.isEmpty() ? "" : "; allowed here: " + allowed;
  }

  private static String elements(NameClass allowed, NodeInfo near, List<String> first) {
    List<String> all = new ArrayList<>(first);
    if (allowed.isAnyNameIncluded()) {
      all.add("an element of another vocabulary");
    }
    allowed.getIncludedNamespaces().stream()
        .sorted()
        .forEach(namespace -> all.add("any element in " + namespace));
    all.addAll(names(allowed.getIncludedNames(), near, "<", ">"));
    return list(all, "or");
  }

  private static List<String> names(
      Set<Name> names, @Nullable NodeInfo near, String open, String close) {
    return names.stream()
        .map(
            name -> {
              String namespace = name.getNamespaceUri();
              boolean xml = namespace.equals(Namespaces.XML);
              boolean usual =
                  xml
                      || namespace.isEmpty()
                      || (near != null
                          && (namespace.equals(near.getURI())
                              || namespace.equals(Namespaces.TEI)
                              || namespace.equals(Namespaces.EXAMPLES)));
              return open
                  + (xml ? "xml:" : "")
                  + name.getLocalName()
                  + close
                  + (usual ? "" : " in " + namespace);
            })
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  private static String list(List<String> words, String conjunction) {
    if (words.size() > MOST_NAMES) {
      return String.join(", ", words.subList(0, MOST_NAMES))
          + " and "
          + (words.size() - MOST_NAMES)
          + " more";
    }
    return words.size() < 2
        ? String.join("", words)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " "
            + conjunction
            + " "
            + words.get(words.size() - 1);
  }

  private static String shortened(String text) {
    return Spaces.shortened(text, QUOTED_LENGTH);
  }

  private static String tag(NodeInfo element) {
    return "<" + element.getDisplayName() + ">";
  }
}
