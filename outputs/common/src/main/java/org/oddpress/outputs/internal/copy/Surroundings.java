package org.oddpress.outputs.internal.copy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.copy.ParagraphStyle.Alignment;

/**
 * What the blocks around a place hand down to the paragraphs in them.
 *
 * @param style that of a paragraph here, but that its name lacks the word for its kind
 * @param kind the name of the innermost block's kind; empty for a paragraph of prose
 * @param inherited the format that holds where the style's format begins, such as a heading's
 */
record Surroundings(
    ParagraphStyle style,
    String kind,
    TextFormat inherited,
    Part.Counting counting,
    boolean isVerbatim) {
  static final Surroundings OUTERMOST = within(TextFormat.PLAIN);

  /** Deeper indents would leave no room for the words. */
  private static final int DEEPEST = 140;

  private static final int VERSE_INDENT = 15;

  private static final Map<Role, String> ROLE_NAMES =
      new EnumMap<>(
          Map.of(
              Role.VERSE_LINE, "Verse Line",
              Role.SPEAKER, "Speaker",
              Role.SUBHEADING, "Subheading"));

  /** At the start of a note, a cell or a heading, whose letters have a format of their own. */
  static Surroundings within(TextFormat format) {
    return new Surroundings(ParagraphStyle.BLOCK, "", format, Part.Counting.EACH_LINE, false);
  }

  /** The format of the letters of a paragraph here. */
  TextFormat format() {
    return style.format().within(inherited);
  }

  /** In an item, whose list has its own indents. */
  Surroundings inItem() {
    ParagraphStyle unindented =
        new ParagraphStyle(
            style.format().isPlain() ? "" : style.name(),
            style.format(),
            Alignment.USUAL,
            0,
            0,
            0,
            false,
            false);
    return new Surroundings(unindented, "", inherited, counting, isVerbatim);
  }

  /** In a block. */
  Surroundings inside(Node block, NodeStyle own, boolean isRightToLeft) {
    Traits traits = block.traits();
    TextFormat asked = own.format().keeping(feature -> !feature.isDecoration());
    // Scripts that run from right to left have no capitals, small or large.
    boolean needsWeight = isRightToLeft && asked.has(TextFormat.Feature.SMALL_CAPS);
    TextFormat changes =
        (needsWeight ? TextFormat.of(TextFormat.Feature.BOLD).within(asked) : asked)
            .changesIn(format());
    Alignment alignment = alignment(own.alignment(), isRightToLeft);
    int firstLine = requireNonNullElse(own.firstLine(), style.firstLine());
    int start = style.start() + own.left();
    boolean isProse = block instanceof Block paragraph && paragraph.kind() == Block.Kind.PARAGRAPH;
    if (traits.has(Role.VERSE_LINE) && firstLine >= 0) {
      // A turned line must not look like the next.
      start += firstLine + VERSE_INDENT;
      firstLine = -VERSE_INDENT;
    } else if (own.firstLine() == null && firstLine > 0) {
      firstLine = 0;
    }
    start = Math.max(0, Math.min(DEEPEST, start));
    boolean movesLines =
        own.left() != 0 || own.right() != 0 || alignment != style.alignment() || firstLine > 0;

    List<String> names = new ArrayList<>();
    boolean isQuotation =
        block instanceof Block quotation && quotation.kind() == Block.Kind.QUOTATION;
    names.add(style.name());
    if (isQuotation) {
      names.add("Quote");
    } else if (movesLines && !isNamedByKind(block)) {
      names.add(own.layoutName());
    }
    if (!changes.isPlain() && !isNamedByKind(block)) {
      names.add(own.textName());
    }
    ParagraphStyle inner =
        new ParagraphStyle(
            names.size() == 1 ? style.name() : StyleNames.joined(names),
            changes.within(style.format()).changesIn(inherited),
            alignment,
            start,
            Math.max(0, Math.min(DEEPEST / 2, style.end() + own.right())),
            Math.max(-start, Math.min(DEEPEST, firstLine)),
            isProse,
            traits.has(Role.SPEAKER) || traits.has(Role.HEADING) || traits.has(Role.SUBHEADING));
    boolean keepsSpaces = isVerbatim || own.isVerbatim() || traits.has(Role.VERBATIM);
    return new Surroundings(
        inner,
        kindOf(block, own.isNamed() && (!changes.isPlain() || own.left() != 0)),
        inherited,
        counting(traits),
        keepsSpaces);
  }

  private Alignment alignment(String css, boolean isRightToLeft) {
    return switch (css) {
      case "center" -> Alignment.CENTRE;
      case "end" -> Alignment.END;
      case "right" -> isRightToLeft ? Alignment.USUAL : Alignment.END;
      case "left", "start", "justify" -> Alignment.USUAL;
      default -> style.alignment();
    };
  }

  private Part.Counting counting(Traits traits) {
    if (traits.roles().isEmpty() || counting == Part.Counting.NOT_AT_ALL) {
      return counting;
    }
    if (Stream.of(
            Role.UNCOUNTED,
            Role.SPEAKER,
            Role.HEADING,
            Role.SUBHEADING,
            Role.TITLE_BLOCK,
            Role.TITLE_PAGE,
            Role.COLOPHON)
        .anyMatch(traits::has)) {
      return Part.Counting.NOT_AT_ALL;
    }
    if (traits.has(Role.VERSE_LINE)) {
      return traits.has(Role.CONTINUED_LINE)
          ? Part.Counting.AS_THE_LINE_BEFORE
          : Part.Counting.AS_ONE_LINE;
    }
    return counting;
  }

  /** Whether the look of a block is that of its kind, and needs no further word. */
  private static boolean isNamedByKind(Node node) {
    return node instanceof Block block
        && (block.kind() == Block.Kind.CODE || block.kind() == Block.Kind.FIGURE);
  }

  /** A division that no class has named is called after its element. */
  private static String kindOf(Node node, boolean isNamed) {
    for (Map.Entry<Role, String> named : ROLE_NAMES.entrySet()) {
      if (node.traits().has(named.getKey())) {
        return named.getValue();
      }
    }
    if (!(node instanceof Block block)) {
      return "";
    }
    return switch (block.kind()) {
      case CAPTION -> "Caption";
      case ATTRIBUTION -> "Attribution";
      case CODE -> "Source Code";
      case FIGURE -> "Figure";
      case DIVISION ->
          isNamed || block.traits().classes().isEmpty() ? "" : block.traits().classes().get(0);
      default -> "";
    };
  }

  /** The style of a paragraph here, with its whole name. */
  ParagraphStyle named(boolean isProse) {
    String name = StyleNames.joined(List.of(StyleNames.ofClass(kind), style.name()));
    boolean hasLook =
        !style.format().isPlain()
            || style.alignment() != Alignment.USUAL
            || style.start() != 0
            || style.end() != 0
            || style.firstLine() != 0;
    if (hasLook && kind.isEmpty() && style.isProse() && !name.contains("Quote")) {
      name = StyleNames.joined(List.of("Paragraph", name));
    } else if (!hasLook && kind.isEmpty()) {
      name = "";
    }
    return new ParagraphStyle(
        name,
        style.format(),
        style.alignment(),
        style.start(),
        style.end(),
        style.firstLine(),
        isProse,
        style.staysWithNext());
  }
}
