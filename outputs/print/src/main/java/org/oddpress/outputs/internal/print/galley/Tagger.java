package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.tag.Tag;
import org.oddpress.outputs.internal.print.tag.Tag.Kind;
import org.w3c.dom.Element;
import org.xhtmlrenderer.newtable.TableBox;
import org.xhtmlrenderer.newtable.TableCellBox;
import org.xhtmlrenderer.newtable.TableRowBox;
import org.xhtmlrenderer.newtable.TableSectionBox;
import org.xhtmlrenderer.render.BlockBox;

/**
 * Gives the boxes and elements their places in the book's structure, as they are met in reading
 * order.
 */
final class Tagger {
  private final PrintHtml html;
  private final IdentityHashMap<Element, Tag> notes = new IdentityHashMap<>();
  final Tag document;

  Tagger(PrintHtml html, Tag document) {
    this.html = html;
    this.document = document;
  }

  /** The part that the content of a block goes into. */
  Tag block(BlockBox box, Tag around) {
    Element element = box.isAnonymous() ? null : box.getElement();
    Tag note = notes.get(element);
    if (note != null) {
      return note;
    }
    if (element != null && (around.kind.holdsWords() || element.hasAttribute(PrintHtml.READS))) {
      Tag holder = around.kind.holdsWords() ? around : around.add(Kind.PARAGRAPH, around.language);
      return inline(element, holder);
    }
    Kind kind = around.kind.holdsWords() ? null : kind(box, element, around);
    if (kind == null) {
      return around;
    }
    String language = element == null ? around.language : LookReader.inherited(element, "lang");
    Tag tag = around.add(kind, language);
    if (box instanceof TableCellBox) {
      tag.columns = FlyingSaucer.style(box).getColSpan();
      tag.rows = FlyingSaucer.style(box).getRowSpan();
    } else if (kind == Kind.HEADING && element != null) {
      tag.level = element.getTagName().charAt(1) - '0';
    }
    return kind == Kind.ITEM ? tag.add(Kind.ITEM_BODY, language) : tag;
  }

  private static @Nullable Kind kind(BlockBox box, @Nullable Element element, Tag around) {
    String name = element == null ? "" : element.getTagName();
    if (box instanceof TableBox) {
      return Kind.TABLE;
    }
    if (box instanceof TableRowBox) {
      return Kind.ROW;
    }
    if (box instanceof TableCellBox) {
      return name.equals("th") ? Kind.HEAD_CELL : Kind.CELL;
    }
    if (element == null || box instanceof TableSectionBox) {
      return null;
    }
    return switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6" -> Kind.HEADING;
      case "section", "article", "nav" -> Kind.SECTION;
      case "figure", "aside" -> Kind.DIVISION;
      case "blockquote" -> Kind.QUOTATION;
      case "caption", "figcaption" -> Kind.CAPTION;
      case "ul", "ol" -> isInContents(element) ? Kind.CONTENTS : Kind.LIST;
      case "li" -> around.kind == Kind.CONTENTS ? Kind.CONTENTS_ENTRY : Kind.ITEM;
      default -> hasClass(element, "op-note") && around.kind != Kind.NOTE ? Kind.NOTE : null;
    };
  }

  private static boolean isInContents(Element list) {
    return LookReader.inherited(list, "role").equals("doc-toc");
  }

  private static boolean hasClass(Element element, String name) {
    String classes = element.getAttribute("class");
    return classes.contains(name) && Spaces.tokens(classes).contains(name);
  }

  /** The part that the words of a paragraph go into. */
  static Tag paragraph(Tag around, @Nullable Element block) {
    return around.kind.holdsWords()
        ? around
        : around.add(
            Kind.PARAGRAPH, block == null ? around.language : LookReader.inherited(block, "lang"));
  }

  /** The part that the words of an element within a line go into. */
  Tag inline(Element element, Tag around) {
    if (element.hasAttribute(PrintHtml.READS)) {
      Tag formula = around.add(Kind.FORMULA, around.language);
      formula.description = element.getAttribute(PrintHtml.READS);
      return formula;
    }
    if (element.hasAttribute(PrintHtml.RUBY)) {
      return around.add(Kind.RUBY, around.language);
    }
    if (around.kind == Kind.RUBY) {
      return around.add(
          around.children().isEmpty() ? Kind.RUBY_BASE : Kind.RUBY_TEXT, around.language);
    }
    if (element.getAttribute("role").equals("doc-noteref")) {
      return around.add(Kind.REFERENCE, around.language);
    }
    return hasClass(element, "op-note-label") || hasClass(element, "op-item-label")
        ? around.label()
        : around;
  }

  /** Makes room for a note after the paragraph that calls it. */
  void call(Mark mark, Tag words) {
    Element note = null;
    if (mark instanceof Mark.Footnote call) {
      note = requireNonNull(html.notes().get(call.key())).element();
    } else if (mark instanceof Mark.Variant variant) {
      note = requireNonNull(html.notes().get(variant.key())).element();
    } else if (mark instanceof Mark.Margin margin) {
      note = html.marginalia().get(margin.index());
    }
    if (note != null) {
      Tag block = words.nearest(tag -> !tag.kind.holdsWords()).orElse(document);
      notes.put(note, block.add(Kind.NOTE, LookReader.inherited(note, "lang")));
    }
  }

  /** The part of a note that has been called. */
  Tag note(Element note) {
    return notes.getOrDefault(note, document);
  }
}
