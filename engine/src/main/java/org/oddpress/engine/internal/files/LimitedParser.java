package org.oddpress.engine.internal.files;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.oddpress.engine.internal.limits.Limits;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * The JDK's XML parser with the limits of oddpress. Each release of Java has other limits of its
 * own, so every parser that reads a user's file is one of these. Libraries make it by its name.
 */
public final class LimitedParser extends XMLFilterImpl {
  private static final String PROPERTY = "http://www.oracle.com/xml/jaxp/properties/";
  private static final int NO_LIMIT = 0;

  private static final ThreadLocal<SAXParserFactory> FACTORY =
      ThreadLocal.withInitial(SAXParserFactory::newDefaultNSInstance);

  public LimitedParser() throws SAXException {
    super(forText(0));
  }

  /** A parser for a text of this length. */
  public static XMLReader forText(int length) throws SAXException {
    XMLReader parser;
    try {
      parser = FACTORY.get().newSAXParser().getXMLReader();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    for (Map.Entry<String, String> limit : limits(length).entrySet()) {
      parser.setProperty(limit.getKey(), limit.getValue());
    }
    return parser;
  }

  /** Parses a text, and takes each DTD and entity file that it names for empty. */
  public static void parseAlone(String text, URI location, ContentHandler handler)
      throws IOException, SAXException {
    XMLReader parser = forText(text.length());
    parser.setContentHandler(handler);
    parser.setErrorHandler(new DefaultHandler());
    parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    InputSource source = new InputSource(new StringReader(text));
    source.setSystemId(location.toString());
    parser.parse(source);
  }

  /** Every limit that the JDK's parsers have, by the name of its property. */
  public static Map<String, String> limits(int length) {
    Map<String, String> limits = new HashMap<>();
    BiConsumer<String, Integer> limit =
        (name, most) -> limits.put(PROPERTY + name, most.toString());
    // A long text may write each accent as an entity.
    limit.accept("entityExpansionLimit", Math.max(Limits.ENTITY_EXPANSIONS, length / 3));
    limit.accept("totalEntitySizeLimit", Limits.REPEATED_CHARACTERS);
    limit.accept("elementAttributeLimit", Limits.ATTRIBUTES);
    limit.accept("maxXMLNameLimit", Limits.NAME_LENGTH);
    limit.accept("maxOccurLimit", Limits.OCCURRENCES);
    // The limit on all entities together covers these three, and the tree has its own on nesting.
    limit.accept("entityReplacementLimit", NO_LIMIT);
    limit.accept("maxGeneralEntitySizeLimit", NO_LIMIT);
    limit.accept("maxParameterEntitySizeLimit", NO_LIMIT);
    limit.accept("maxElementDepth", NO_LIMIT);
    return limits;
  }
}
