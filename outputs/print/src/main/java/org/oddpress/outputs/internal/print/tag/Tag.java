package org.oddpress.outputs.internal.print.tag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A part of the book's structure, such as a paragraph, a note or a link. Parts are added in reading
 * order. One that may not stand where it is added gets the parts around it that PDF asks for.
 */
public final class Tag {
  /** The kinds of PDF 1.7, with their names there. */
  public enum Kind {
    DOCUMENT("Document"),
    SECTION("Sect"),
    DIVISION("Div"),
    QUOTATION("BlockQuote"),
    CAPTION("Caption"),
    NOTE("Note"),
    CONTENTS("TOC"),
    CONTENTS_ENTRY("TOCI"),
    LIST("L"),
    ITEM("LI"),
    ITEM_BODY("LBody"),
    TABLE("Table"),
    ROW("TR"),
    HEAD_CELL("TH"),
    CELL("TD"),
    // The kinds from here on hold words, and no blocks.
    PARAGRAPH("P"),
    HEADING("H"),
    LABEL("Lbl"),
    REFERENCE("Reference"),
    LINK("Link"),
    SPAN("Span"),
    FIGURE("Figure"),
    FORMULA("Formula"),
    RUBY("Ruby"),
    RUBY_BASE("RB"),
    RUBY_TEXT("RT"),
    /** No element, but a stretch of the words of its parent. */
    WORDS("");

    public final String pdfName;

    Kind(String pdfName) {
      this.pdfName = pdfName;
    }

    public boolean holdsWords() {
      return compareTo(PARAGRAPH) >= 0;
    }
  }

  public final Kind kind;
  public final String language;
  public final @Nullable Tag parent;

  /** What a figure shows, how a formula reads, or where a link leads. */
  public String description = "";

  /** A heading's level. */
  public int level;

  /** The columns and rows that a cell takes. */
  public int columns = 1;

  public int rows = 1;

  private final List<Tag> children = new ArrayList<>(1);

  private Tag(Kind kind, String language, @Nullable Tag parent) {
    this.kind = kind;
    this.language = language;
    this.parent = parent;
  }

  public static Tag document(String language) {
    return new Tag(Kind.DOCUMENT, language, null);
  }

  public List<Tag> children() {
    return Collections.unmodifiableList(children);
  }

  /** Adds a part at the end. */
  public Tag add(Kind wanted, String own) {
    if (wanted == Kind.ITEM && kind != Kind.LIST) {
      return lastOrNew(Kind.LIST, language).add(wanted, own);
    }
    if (kind == Kind.LIST && wanted != Kind.ITEM && wanted != Kind.LIST) {
      return add(Kind.ITEM, language).add(Kind.ITEM_BODY, language).add(wanted, own);
    }
    if (kind == Kind.CONTENTS && wanted != Kind.CONTENTS_ENTRY && wanted != Kind.CONTENTS) {
      return add(Kind.CONTENTS_ENTRY, language).add(wanted, own);
    }
    Tag child = new Tag(wanted, own, this);
    children.add(child);
    return child;
  }

  private Tag lastOrNew(Kind wanted, String own) {
    Tag last = last();
    return last != null && last.kind == wanted && last.language.equals(own)
        ? last
        : add(wanted, own);
  }

  private @Nullable Tag last() {
    return children.isEmpty() ? null : children.get(children.size() - 1);
  }

  /** The place for further words at the end: in a link or a span, if they need one. */
  public Tag words(String link, String own) {
    Tag holder = this;
    if (!link.isEmpty()) {
      Tag last = last();
      holder =
          last != null && last.kind == Kind.LINK && last.description.equals(link)
              ? last
              : add(Kind.LINK, own);
      holder.description = link;
    }
    if (!own.equals(holder.language)) {
      holder = holder.lastOrNew(Kind.SPAN, own);
    }
    return holder.lastOrNew(Kind.WORDS, own);
  }

  /** The bullet or number of the item or note that this is in. It is read first. */
  public Tag label() {
    Tag owner = nearest(tag -> tag.kind == Kind.ITEM || tag.kind == Kind.NOTE).orElse(null);
    if (owner == null) {
      return kind.holdsWords() ? this : add(Kind.LABEL, language);
    }
    if (owner.children.isEmpty() || owner.children.get(0).kind != Kind.LABEL) {
      owner.children.add(0, new Tag(Kind.LABEL, owner.language, owner));
    }
    return owner.children.get(0);
  }

  /** This part or the nearest one around it that passes a test. */
  public Optional<Tag> nearest(Predicate<Tag> test) {
    for (Tag tag = this; tag != null; tag = tag.parent) {
      if (test.test(tag)) {
        return Optional.of(tag);
      }
    }
    return Optional.empty();
  }

  /** A paragraph before all that this part holds but its label, for words that are known last. */
  public Tag opening() {
    Tag paragraph = new Tag(Kind.PARAGRAPH, language, this);
    children.add(!children.isEmpty() && children.get(0).kind == Kind.LABEL ? 1 : 0, paragraph);
    return paragraph;
  }
}
