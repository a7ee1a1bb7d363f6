package org.oddpress.preview.internal.lsp;

import java.nio.file.Path;
import java.util.Optional;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;

/** A place in a document, as the document was when a request came. */
record Cursor(Path file, TagTree tree, int offset) {
  /** The element whose start tag or end tag the cursor is in. */
  Optional<Tag> onTag() {
    return tree.startTagAt(offset + 1)
        .filter(tag -> tag.range().start() <= offset)
        .or(
            () ->
                Optional.of(tree.text().lastIndexOf("</", offset))
                    .filter(start -> start >= 0)
                    .flatMap(tree::elementAround)
                    .filter(
                        tag ->
                            tag.endTag()
                                .filter(end -> end.start() <= offset && offset < end.end())
                                .isPresent()));
  }

  /** The element of that tag, or else the one in whose text the cursor is. */
  Optional<Tag> element() {
    return onTag().or(() -> tree.elementAround(offset));
  }

  Optional<TagAttribute> inName(Tag tag) {
    return tag.attributes().stream()
        .filter(attribute -> attribute.nameRange().touches(offset))
        .findFirst();
  }

  Optional<TagAttribute> inValue(Tag tag) {
    return tag.attributes().stream()
        .filter(
            attribute -> attribute.valueRange() != null && attribute.valueRange().touches(offset))
        .findFirst();
  }

  /** The word of a value that the cursor is in; between words, an empty range. */
  TextRange word(TagAttribute attribute) {
    return attribute.words().stream()
        .filter(word -> word.touches(offset))
        .findFirst()
        .orElse(new TextRange(offset, offset));
  }
}
