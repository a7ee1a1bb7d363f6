package org.oddpress.schema.internal.validate;

import com.thaiopensource.resolver.Identifier;
import com.thaiopensource.resolver.Input;
import com.thaiopensource.resolver.Resolver;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.files.Decoding;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;

/** Gives Jing the files of a grammar, from the allowed folders. */
final class GrammarFiles implements Resolver {
  private static final Pattern DOCTYPE =
      Pattern.compile("<!DOCTYPE\\s[^\\[>]*[\"']([^\"'\\[>]+)[\"']\\s*[\\[>]");

  private final FileGate gate;

  /** Jing does not say whether it asks for a DTD, which a grammar can do without. */
  private final Set<String> dtds = new HashSet<>();

  GrammarFiles(FileGate gate) {
    this.gate = gate;
  }

  void fill(Input input, byte[] bytes, URI location) {
    String text = Decoding.text(bytes, FileNames.of(location), new Report());
    DOCTYPE.matcher(text).results().forEach(doctype -> dtds.add(doctype.group(1)));
    input.setUri(location.toString());
    input.setCharacterStream(new StringReader(text));
  }

  /** Jing's XML parser would itself fetch whatever this left unopened. */
  @Override
  public void resolve(Identifier identifier, Input found) throws IOException {
    String reference = identifier.getUriReference();
    URI wanted = Uris.resolve(Uris.parse(String.valueOf(identifier.getBase())), reference);
    try {
      fill(found, gate.read(wanted), wanted);
    } catch (IOException e) {
      if (!dtds.contains(reference)) {
        throw new IOException("'" + FileNames.of(wanted) + "' " + e.getMessage(), e);
      }
      fill(found, new byte[0], wanted);
    }
  }

  @Override
  public void open(Input found) throws IOException {
    if (!found.isOpen()) {
      throw new IOException("'" + found.getUri() + "' cannot be read from here");
    }
  }
}
