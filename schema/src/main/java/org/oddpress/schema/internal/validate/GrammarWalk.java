package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.Trees;
import org.xml.sax.Attributes;

/** Takes one document through Jing's matcher, which recovers from each fault and goes on. */
final class GrammarWalk extends MatchScope {
  private Matcher matcher;
  private final XdmNode root;
  private final Findings findings;

  /** The element and the attribute whose value is being matched; no attribute for its text. */
  private XdmNode current;

  private String currentAttribute = "";

  /** The line that the walk has come to; the tree knows only those of start tags. */
  private int line;

  GrammarWalk(Matcher matcher, XdmNode root, Findings findings) {
    this.root = root;
    this.current = root;
    this.matcher = matcher;
    this.findings = findings;
  }

  void run() {
    matcher.matchStartDocument();
    if (Trials.takes(matcher, Names.of(root))) {
      element(root, null);
    } else {
      // Under a root of another vocabulary, every element would be a fault of its own.
      Diagnostic refusal =
          Diagnostic.error(Positions.of(root), GrammarMessages.wrongRoot(root, matcher));
      findings.add(new Finding(refusal, Finding.Part.ROOT, "", "", ""));
    }
  }

  /** Checks an element. Its place is not checked if it has no parent that the grammar knows. */
  private void element(XdmNode element, @Nullable OpenElement parent) {
    current = element;
    line = element.getLineNumber();
    Matcher before = matcher.copy();
    Name name = Names.of(element);
    if (matcher.matchStartTagOpen(name, name.getLocalName(), this)) {
      if (parent != null) {
        parent.placed(element, before);
      }
    } else if (matcher.getErrorMessage().contains("not allowed anywhere")) {
      Optional<Name> meant = unknown(element, parent, before);
      if (meant.isEmpty()) {
        insideUnknown(element, before);
        return;
      }
      name = meant.get();
      matcher = Trials.opened(before, name);
    } else if (parent != null) {
      parent
          .misplaced(element, before, matcher.getErrorMessage().contains("not allowed yet"))
          .ifPresent(message -> findings.add(Finding.inElement(element, message)));
    }
    startTag(element, name);
    OpenElement open = new OpenElement(element, parent, before);
    content(open, name);
    Matcher atEnd = matcher.copy();
    if (!matcher.matchEndTag(name, name.getLocalName(), this) && !open.hasFault()) {
      findings.add(
          Finding.inElement(
              element, GrammarMessages.incomplete(element, atEnd, matcher.getErrorMessage())));
    }
  }

  /** Reports an element that the grammar lacks, and gives the one that it is a misspelling of. */
  private Optional<Name> unknown(XdmNode element, @Nullable OpenElement parent, Matcher before) {
    if (parent == null) {
      // What an unknown element holds is unknown for the same reason.
      return Optional.empty();
    }
    parent.noteFault();
    Map<String, Name> allowed = new HashMap<>();
    for (Name name : before.possibleStartTagNames().getIncludedNames()) {
      if (name.getNamespaceUri().equals(Elements.namespace(element))) {
        allowed.put(name.getLocalName(), name);
      }
    }
    Optional<String> meant = Spelling.nearest(Elements.name(element), allowed.keySet());
    findings.add(
        Finding.inElement(element, GrammarMessages.unknown(element, meant, before)).meaning(meant));
    return meant.map(allowed::get);
  }

  /**
   * Jing cannot recover inside an element that it does not know, so each child is checked by
   * itself.
   */
  private void insideUnknown(XdmNode element, Matcher before) {
    for (XdmNode child : element.children()) {
      if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
        matcher = before.start();
        element(child, null);
      } else {
        line += newlines(child.getStringValue());
      }
    }
    matcher = before;
  }

  private void startTag(XdmNode element, Name name) {
    Attributes attributes = Elements.attributes(element);
    Matcher opened = matcher.copy();
    for (int i = 0; i < attributes.getLength(); i++) {
      currentAttribute = attributes.getQName(i);
      attribute(attributes, i, opened);
    }
    currentAttribute = "";
    Matcher before = matcher.copy();
    if (!matcher.matchStartTagClose(name, name.getLocalName(), this)) {
      findings.add(
          Finding.inElement(element, GrammarMessages.missingAttributes(element, name, before)));
    }
  }

  private void attribute(Attributes all, int index, Matcher opened) {
    Name name = name(all, index);
    String written = all.getQName(index);
    String value = all.getValue(index);
    Matcher before = matcher.copy();
    if (!matcher.matchAttributeName(name, written, this)) {
      Optional<String> other = conflicting(all, name, opened);
      Optional<Name> meant =
          other.isPresent() ? Optional.empty() : GrammarMessages.meantAttribute(written, before);
      String message =
          other.isPresent()
              ? GrammarMessages.conflict(current, written, other.get())
              : GrammarMessages.strayAttribute(current, written, meant, before);
      findings.add(
          Finding.inAttribute(current, written, message).meaning(meant.map(Names::written)));
      boolean standsIn =
          meant
              .filter(own -> all.getIndex(own.getNamespaceUri(), own.getLocalName()) < 0)
              .isPresent();
      matcher = standsIn ? Trials.withAttribute(before, meant.get(), value) : before;
    } else if (!matcher.matchAttributeValue(value, name, written, this)) {
      findings.add(ValueMessages.inAttribute(current, written, value, matcher.getErrorMessage()));
    }
  }

  /** The attribute without which this one would be allowed. */
  private static Optional<String> conflicting(Attributes all, Name refused, Matcher opened) {
    if (opened.possibleAttributeNames().contains(refused)) {
      for (int i = 0; i < all.getLength(); i++) {
        Name name = name(all, i);
        if (!name.equals(refused)
            && !Trials.withAttribute(opened, name, all.getValue(i))
                .possibleAttributeNames()
                .contains(refused)) {
          return Optional.of(all.getQName(i));
        }
      }
    }
    return Optional.empty();
  }

  private void content(OpenElement open, Name name) {
    XdmNode element = open.element();
    StringBuilder text = new StringBuilder();
    XdmNode previous = element;
    int textLine = line;
    List<XdmNode> children = new ArrayList<>();
    Elements.forEachChild(element, children::add);
    for (XdmNode child : children) {
      if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
        Matcher before = matcher.copy();
        if (!text.isEmpty() && !matcher.matchTextBeforeStartTag(text.toString(), this)) {
          strayText(
              open,
              text.toString(),
              textStart(previous, element, text.toString(), textLine),
              before);
        }
        element(child, open);
        previous = child;
        text.setLength(0);
        textLine = line;
      } else {
        String value = child.getStringValue();
        line += newlines(value);
        if (child.getNodeKind() == XdmNodeKind.TEXT) {
          text.append(value);
        } else if (Spaces.isBlank(text.toString())) {
          textLine += newlines(value);
        }
      }
    }
    current = element;
    Matcher before = matcher.copy();
    if (!text.isEmpty()
        && !matcher.matchTextBeforeEndTag(text.toString(), name, name.getLocalName(), this)) {
      if (before.isTextTyped()) {
        open.noteFault();
        findings.add(
            Finding.inElement(
                element,
                ValueMessages.inContent(element, text.toString(), matcher.getErrorMessage())));
      } else {
        strayText(
            open, text.toString(), textStart(previous, element, text.toString(), textLine), before);
      }
    }
  }

  private void strayText(OpenElement open, String text, Position start, Matcher before) {
    open.strayText(text, before)
        .ifPresent(
            message ->
                findings.add(
                    new Finding(Diagnostic.error(start, message), Finding.Part.TEXT, "", "", "")));
  }

  /** Where the first word of a text stands that follows a sibling, or its parent's start tag. */
  private static Position textStart(XdmNode previous, XdmNode parent, String text, int firstLine) {
    String indent = text.substring(0, text.length() - Spaces.stripStart(text).length());
    Position ofParent = Positions.of(parent);
    int column =
        previous.equals(parent) ? ofParent.column() : Positions.identify(previous).endColumn();
    column =
        indent.contains("\n")
            ? indent.length() - indent.lastIndexOf('\n')
            : column + indent.length();
    return new Position(ofParent.file(), firstLine + newlines(indent), column);
  }

  private static int newlines(String text) {
    int count = 0;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      count++;
    }
    return count;
  }

  private static Name name(Attributes attributes, int index) {
    return new Name(attributes.getURI(index), attributes.getLocalName(index));
  }

  @Override
  public void accepted(TypedValue.Type type, String value) {
    if (!currentAttribute.isEmpty()) {
      Spaces.tokens(value)
          .forEach(
              word -> findings.values.add(new TypedValue(current, currentAttribute, type, word)));
    }
  }

  @Override
  public @Nullable String resolveNamespacePrefix(String prefix) {
    return Trees.namespaces(current).getOrDefault(prefix, super.resolveNamespacePrefix(prefix));
  }
}
