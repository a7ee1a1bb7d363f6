package org.oddpress.engine.internal.xml;

import java.net.URI;
import java.nio.file.Path;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;

/** Names files and places for messages. */
public final class Positions {
  private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();
  private static final String FILES = "oddpress:files";

  private Positions() {}

  /** Relative to the working folder where the file lies under it, else absolute. */
  public static String name(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return (absolute.startsWith(WORKING_FOLDER) ? WORKING_FOLDER.relativize(absolute) : absolute)
        .toString();
  }

  public static String name(URI uri) {
    return Uris.path(uri).map(Positions::name).orElse(uri.toString());
  }

  /** Lets {@link #of} name the files of a newly read tree at little cost. */
  static void prepare(XdmNode document, FileMap files) {
    document.getUnderlyingNode().getTreeInfo().setUserData(FILES, files);
  }

  /** The address of the file that a node stands in. */
  public static @Nullable String systemId(NodeInfo node) {
    return node.getTreeInfo().getUserData(FILES) instanceof FileMap files
        ? files.of(node).systemId()
        : node.getSystemId();
  }

  public static Position of(XdmNode node) {
    return of(node.getUnderlyingNode());
  }

  /** The place of a node; nowhere for one that an expression constructed. */
  public static Position of(NodeInfo node) {
    if (!(node.getTreeInfo().getUserData(FILES) instanceof FileMap files)) {
      return Position.NOWHERE;
    }
    return new Position(
        files.of(node).name(),
        Math.max(0, node.getLineNumber()),
        Math.max(0, node.getColumnNumber()));
  }
}
