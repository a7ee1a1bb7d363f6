package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.XmlReader;

/**
 * One file of the built-in ODD. Most documents need few of them, so a file is parsed only when the
 * rules for one of its elements are asked for. It has rules of only one aspect, and only for
 * elements in the namespace of the TEI.
 */
final class BuiltInModule {
  private static final String SPEC = "<elementSpec ident=\"";

  final Aspect aspect;
  private final URI file;
  private final XmlReader reader;
  private final Map<String, XdmNode> specs = new LinkedHashMap<>();

  BuiltInModule(URI file, Aspect aspect, XmlReader reader) {
    this.aspect = aspect;
    this.file = file;
    this.reader = reader;
  }

  /** The names of the elements that it has rules for. */
  List<String> idents() {
    List<String> idents = new ArrayList<>();
    String text;
    try {
      text = new String(FileGate.builtIn(file), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw unreadable(e);
    }
    for (int at = text.indexOf(SPEC); at >= 0; at = text.indexOf(SPEC, at + 1)) {
      int start = at + SPEC.length();
      idents.add(text.substring(start, text.indexOf('"', start)));
    }
    return idents;
  }

  XdmNode spec(String ident) {
    return requireNonNull(specs().get(ident));
  }

  Map<String, XdmNode> specs() {
    // The modules share a reader, which serves one thread at a time.
    synchronized (reader) {
      if (specs.isEmpty()) {
        parse();
      }
      return specs;
    }
  }

  private void parse() {
    try {
      for (XdmNode spec : Elements.children(Elements.root(reader.read(file)), "elementSpec")) {
        specs.put(Elements.attribute(spec, "ident"), spec);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static InputException unreadable(IOException e) {
    return new InputException(Position.NOWHERE, "the built-in ODD " + e.getMessage());
  }
}
