package org.oddpress.schema.internal.validate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Decoding;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.Trees;
import org.w3c.dom.bootstrap.DOMImplementationRegistry;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A W3C XML Schema that a document names, run by the JDK. */
public final class XmlSchema implements Check {
  private final Schema schema;

  /** Gives the further files of a schema. */
  public interface Parts {
    byte[] read(URI location) throws IOException;
  }

  public XmlSchema(byte[] bytes, URI location, Parts parts) {
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      for (Map.Entry<String, String> limit : LimitedParser.limits(bytes.length).entrySet()) {
        factory.setProperty(limit.getKey(), limit.getValue());
      }
      DOMImplementationLS inputs =
          (DOMImplementationLS) DOMImplementationRegistry.newInstance().getDOMImplementation("LS");
      factory.setResourceResolver(
          (type, namespace, publicId, systemId, base) -> {
            if (systemId == null) {
              return null;
            }
            URI wanted = Uris.resolve(base == null ? location : Uris.parse(base), systemId);
            LSInput input = inputs.createLSInput();
            input.setSystemId(wanted.toString());
            try {
              boolean isSchema = type.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI);
              input.setByteStream(
                  new ByteArrayInputStream(isSchema ? parts.read(wanted) : new byte[0]));
            } catch (IOException e) {
              throw new InputException(
                  Position.of(FileNames.of(location)),
                  "the schema '" + systemId + "' " + e.getMessage());
            }
            return input;
          });
      String text = Decoding.text(bytes, FileNames.of(location), new Report());
      schema = factory.newSchema(new StreamSource(new StringReader(text), location.toString()));
    } catch (SAXException e) {
      int line = e instanceof SAXParseException at ? at.getLineNumber() : 0;
      throw new InputException(
          new Position(FileNames.of(location), line, 0), "the schema is faulty: " + e.getMessage());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void check(XdmNode document, Documents documents, Findings findings) {
    Deque<XdmNode> open = new ArrayDeque<>();
    ValidatorHandler handler = schema.newValidatorHandler();
    handler.setErrorHandler(
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) {
            findings.add(
                Diagnostic.error(
                    Positions.of(open.isEmpty() ? Elements.root(document) : open.element()),
                    String.valueOf(e.getMessage()).replaceFirst("^cvc-\\S+ ", "")));
          }
        });
    try {
      handler.startDocument();
      send(Elements.root(document), handler, open);
      handler.endDocument();
    } catch (SAXException e) {
      findings.add(
          Diagnostic.error(Positions.of(Elements.root(document)), String.valueOf(e.getMessage())));
    }
  }

  private static void send(XdmNode element, ValidatorHandler handler, Deque<XdmNode> open)
      throws SAXException {
    QName name = element.getNodeName();
    open.push(element);
    for (Map.Entry<String, String> binding : Trees.namespaces(element).entrySet()) {
      handler.startPrefixMapping(binding.getKey(), binding.getValue());
    }
    handler.startElement(
        name.getNamespace(), name.getLocalName(), name.toString(), Elements.attributes(element));
    for (XdmNode child : element.children()) {
      if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
        send(child, handler, open);
      } else if (child.getNodeKind() == XdmNodeKind.TEXT) {
        char[] text = child.getStringValue().toCharArray();
        handler.characters(text, 0, text.length);
      }
    }
    handler.endElement(name.getNamespace(), name.getLocalName(), name.toString());
    open.pop();
  }
}
