package org.oddpress.engine.internal.tags;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.xml.Namespaces;

/** A start tag, and the element that it opens. It does not change once its text is scanned. */
public final class Tag {
  private final String name;
  private final @Nullable Tag parent;
  private final int start;
  final List<TagAttribute> attributes = new ArrayList<>(2);
  final List<Tag> children = new ArrayList<>(0);

  /** Where the start tag ends, and where the element does. */
  int tagEnd;

  int end;

  /** Whether the start tag has its closing bracket, and whether that closes the element too. */
  boolean isFinished;

  boolean isEmpty;
  @Nullable TextRange endTag;

  Tag(String name, @Nullable Tag parent, int start) {
    this.name = name;
    this.parent = parent;
    this.start = start;
  }

  /** As written, with any prefix. */
  public String name() {
    return name;
  }

  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  public String namespace() {
    return namespaceOf(name.substring(0, Math.max(0, name.indexOf(':')))).orElse("");
  }

  /** What a prefix stands for here. The default namespace has the empty prefix. */
  public Optional<String> namespaceOf(String prefix) {
    if (prefix.equals("xml")) {
      return Optional.of(Namespaces.XML);
    }
    String declaration = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    for (Tag tag = this; tag != null; tag = tag.parent) {
      Optional<TagAttribute> found = tag.attribute(declaration);
      if (found.isPresent()) {
        return found.map(TagAttribute::value);
      }
    }
    return Optional.empty();
  }

  /** A prefix, not the empty one, that stands for a namespace here. */
  public Optional<String> prefixOf(String namespace) {
    if (namespace.equals(Namespaces.XML)) {
      return Optional.of("xml");
    }
    for (Tag tag = this; tag != null; tag = tag.parent) {
      for (TagAttribute attribute : tag.attributes) {
        if (attribute.name().startsWith("xmlns:") && attribute.value().equals(namespace)) {
          return Optional.of(attribute.name().substring("xmlns:".length()));
        }
      }
    }
    return Optional.empty();
  }

  public Optional<Tag> parent() {
    return Optional.ofNullable(parent);
  }

  /** The nearest element of a local name: this one, or one around it. */
  public Optional<Tag> closest(String localName) {
    Tag tag = this;
    while (tag != null && !tag.localName().equals(localName)) {
      tag = tag.parent;
    }
    return Optional.ofNullable(tag);
  }

  public List<Tag> children() {
    return children;
  }

  public List<TagAttribute> attributes() {
    return attributes;
  }

  public Optional<TagAttribute> attribute(String attributeName) {
    for (TagAttribute attribute : attributes) {
      if (attribute.name().equals(attributeName)) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  /** An attribute's value without the white space around it; empty if there is none. */
  public String value(String attributeName) {
    return attribute(attributeName).map(TagAttribute::value).orElse("").strip();
  }

  public TextRange nameRange() {
    return new TextRange(start + 1, start + 1 + name.length());
  }

  public TextRange startTag() {
    return new TextRange(start, tagEnd);
  }

  public Optional<TextRange> endTag() {
    return Optional.ofNullable(endTag);
  }

  /** The whole element. One that is never closed reaches as far as its parent's content. */
  public TextRange range() {
    return new TextRange(start, end);
  }

  public TextRange content() {
    return new TextRange(tagEnd, endTag == null ? end : endTag.start());
  }

  public boolean isFinished() {
    return isFinished;
  }

  public boolean isClosed() {
    return isEmpty || endTag != null;
  }
}
