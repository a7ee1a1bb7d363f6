package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.relaxng.parse.IllegalSchemaException;
import com.thaiopensource.relaxng.parse.compact.CompactParseable;
import com.thaiopensource.relaxng.parse.sax.SAXParseable;
import com.thaiopensource.relaxng.pattern.Pattern;
import com.thaiopensource.relaxng.pattern.PatternMatcher;
import com.thaiopensource.relaxng.pattern.SchemaBuilderImpl;
import com.thaiopensource.relaxng.pattern.SchemaPatternBuilder;
import com.thaiopensource.relaxng.pattern.ValidatorPatternBuilder;
import com.thaiopensource.resolver.Input;
import com.thaiopensource.resolver.xml.sax.SAXResolver;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.schema.internal.glossary.Glossary;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** A RELAX NG grammar, compiled by Jing. */
public final class Grammar implements Check {
  private final SchemaPatternBuilder patterns = new SchemaPatternBuilder();
  private final Pattern start;
  private final Supplier<Glossary> glossary;

  /** A matcher caches what it has worked out, so it is kept; it serves one thread at a time. */
  private final Queue<Matcher> idle = new ConcurrentLinkedQueue<>();

  /** Compiles a grammar in the XML syntax, or in the compact one if its name ends in .rnc. */
  public Grammar(byte[] schema, URI location, FileGate gate, Supplier<Glossary> glossary) {
    this.glossary = glossary;
    GrammarFiles resolver = new GrammarFiles(gate);
    Input input = new Input();
    resolver.fill(input, schema, location);
    List<SAXParseException> errors = new ArrayList<>();
    ErrorHandler handler =
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) {
            errors.add(e);
          }
        };
    try {
      SAXResolver xml =
          new SAXResolver(resolver) {
            @Override
            protected XMLReader createXMLReaderWithoutResolver() throws SAXException {
              return LimitedParser.forText(schema.length);
            }
          };
      start =
          SchemaBuilderImpl.parse(
              location.toString().endsWith(".rnc")
                  ? new CompactParseable<>(input, resolver, handler)
                  : new SAXParseable<>(xml.createSAXSource(input), xml, handler),
              handler,
              new TellingDatatypes(),
              patterns,
              false);
    } catch (IllegalSchemaException | SAXException | IOException e) {
      Exception first = errors.isEmpty() ? e : errors.get(0);
      throw new InputException(
          first instanceof SAXParseException at && at.getSystemId() != null
              ? new Position(
                  FileNames.of(Uris.parse(at.getSystemId())),
                  at.getLineNumber(),
                  at.getColumnNumber())
              : Position.of(FileNames.of(location)),
          "the grammar is faulty: "
              + Spaces.normalize(String.valueOf(first.getMessage()))
                  .replaceFirst(" \\((see )?section 7.*", ""));
    }
  }

  @Override
  public void check(XdmNode document, Documents documents, Findings findings) {
    withMatcher(
        matcher -> {
          new GrammarWalk(matcher, Elements.root(document), findings).run();
          return findings;
        });
  }

  /** Makes the glossary, which may take a second. */
  Glossary glossary() {
    return glossary.get();
  }

  /** Lends a matcher that stands before the start of a document. */
  <T> T withMatcher(Function<Matcher, T> use) {
    Matcher matcher = idle.poll();
    if (matcher == null) {
      matcher = new PatternMatcher(start, new ValidatorPatternBuilder(patterns));
    }
    T result = use.apply(matcher.start());
    idle.add(matcher);
    return result;
  }
}
