package org.oddpress.preview.internal.lsp;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;

/** Converts between our offsets and files and the protocol's positions and addresses. */
final class Places {
  private Places() {}

  static int offset(TagTree tree, Position position) {
    return tree.lines().offset(position.getLine(), position.getCharacter());
  }

  static Range range(TagTree tree, TextRange range) {
    return new Range(position(tree, range.start()), position(tree, range.end()));
  }

  private static Position position(TagTree tree, int offset) {
    int line = tree.lines().lineOf(offset);
    return new Position(line, offset - tree.lines().start(line));
  }

  static Range range(int line, int column, int length) {
    return new Range(new Position(line, column), new Position(line, column + length));
  }

  static TextEdit edit(TagTree tree, TextRange range, String text) {
    return new TextEdit(range(tree, range), text);
  }

  /** Nothing for a text that has never been saved, or that lies on a server. */
  static Optional<Path> file(String uri) {
    return uri.startsWith("file:")
        ? Uris.path(Uris.parse(uri)).map(Path::normalize)
        : Optional.empty();
  }

  /** The file that a message names. */
  static Path named(String file) {
    return Path.of(file).toAbsolutePath().normalize();
  }

  static boolean isBuiltIn(String file) {
    return file.startsWith(FileGate.BUILT_IN + ":/");
  }

  /** A user's text, which is to stay text where Markdown is read. */
  static String asMarkdown(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>&|~]|^[#+-]", "\\\\$0");
  }
}
