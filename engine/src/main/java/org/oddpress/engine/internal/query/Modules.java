package org.oddpress.engine.internal.query;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.ModuleURIResolver;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** The XQuery library modules that expressions can call, by prefix. */
public final class Modules implements ModuleURIResolver {
  private static final Pattern DECLARATION =
      Pattern.compile("\\bmodule\\s+namespace\\s+([\\w.-]+)\\s*=\\s*[\"']([^\"']*)[\"']");

  private final Map<String, Module> byPrefix = new HashMap<>();
  private final FileGate gate;

  /** A module, with the prefix that it uses for itself. */
  record Module(String namespace, String ownPrefix, URI file, String text) {
    boolean declaresVariable(String localName) {
      return Pattern.compile(
              "\\bvariable\\s+\\$" + Pattern.quote(ownPrefix + ":" + localName) + "(?![\\w.-])")
          .matcher(text)
          .find();
    }
  }

  private Modules(FileGate gate) {
    this.gate = gate;
  }

  /** The modules named by the user, and those of a {@code configuration.xml} beside an ODD. */
  public static Modules find(
      Map<String, Path> named, List<Path> odds, XmlReader reader, FileGate gate, Report report) {
    Modules modules = new Modules(gate);
    named.forEach(
        (prefix, file) -> {
          try {
            modules.add(prefix, file.toAbsolutePath().toUri());
          } catch (IOException e) {
            throw new InputException(Position.of(file.toString()), "the module " + e.getMessage());
          }
        });

    odds.stream()
        .map(odd -> odd.resolveSibling("configuration.xml"))
        .distinct()
        .filter(Files::isRegularFile)
        .forEach(file -> modules.configure(file, reader, report));
    return modules;
  }

  private void configure(Path configuration, XmlReader reader, Report report) {
    for (XdmNode module :
        reader.read(Input.of(configuration)).select(Steps.descendant("module")).asListOfNodes()) {
      String prefix = Elements.attribute(module, "prefix");
      String at = Elements.attribute(module, "at");
      // Publisher resolves @at from its folder of compiled ODDs or of modules, not from this file.
      String name = at.substring(at.lastIndexOf('/') + 1);
      Optional<URI> file =
          Stream.of(at, "../" + at, name, "../modules/" + name, "../../modules/" + name)
              .map(reference -> Uris.resolve(configuration.toUri(), reference))
              .filter(uri -> gate.locate(uri).filter(Files::isRegularFile).isPresent())
              .findFirst();
      try {
        // One that is missing is reported by the expression that needs it, if any does.
        if (file.isPresent() && !prefix.isEmpty() && !byPrefix.containsKey(prefix)) {
          add(prefix, file.get());
        }
      } catch (IOException e) {
        report.warn(Positions.of(module), "the module '" + at + "' " + e.getMessage());
      }
    }
  }

  private void add(String prefix, URI file) throws IOException {
    String text = gate.text(file);
    Matcher declaration = DECLARATION.matcher(text);
    if (!declaration.find()) {
      throw new IOException(
          "is not an XQuery library; it should begin: module namespace " + prefix + " = \"URI\";");
    }
    byPrefix.put(prefix, new Module(declaration.group(2), declaration.group(1), file, text));
  }

  @Nullable Module get(String prefix) {
    return byPrefix.get(prefix);
  }

  @Override
  public StreamSource[] resolve(
      @Nullable String namespace, @Nullable String base, String[] locations) throws XPathException {
    for (Module module : byPrefix.values()) {
      if (module.namespace().equals(namespace)) {
        return source(module.text(), module.file());
      }
    }
    if (locations.length == 0 || base == null) {
      if (Functions.PREFIXES.containsValue(namespace)) {
        return source(
            "module namespace built-in = '" + namespace + "';",
            URI.create("oddpress:/functions/" + String.valueOf(namespace).hashCode()));
      }
      throw new XPathException(
          "the module " + namespace + " is part of a database and does not exist here");
    }
    URI file = Uris.resolve(Uris.parse(base), locations[0]);
    try {
      return source(gate.text(file), file);
    } catch (IOException e) {
      throw new XPathException("the module '" + locations[0] + "' " + e.getMessage());
    }
  }

  /** Declares the prefixes that eXist binds by itself, on the same line so that none moves. */
  private static StreamSource[] source(String text, URI file) {
    StringBuilder missing = new StringBuilder();
    Functions.PREFIXES.forEach(
        (prefix, namespace) -> {
          if (text.contains(prefix + ":")
              && !Pattern.compile("\\bnamespace\\s+" + prefix + "\\s*=").matcher(text).find()) {
            missing
                .append(" declare namespace ")
                .append(prefix)
                .append(" = '")
                .append(namespace)
                .append("';");
          }
        });
    Matcher declaration = DECLARATION.matcher(text);
    int end = declaration.find() ? text.indexOf(';', declaration.end()) + 1 : 0;
    String declared = end == 0 ? text : text.substring(0, end) + missing + text.substring(end);
    return new StreamSource[] {new StreamSource(new StringReader(declared), file.toString())};
  }
}
