package org.oddpress.engine.internal.saxon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.ProxyReceiver;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.AttributeMap;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.s9api.AbstractDestination;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.serialize.SerializationProperties;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.SchemaType;

/**
 * Saxon's saplings give their attributes in another order in each run, and people keep schemas
 * under version control.
 */
public final class SortedAttributes extends AbstractDestination {
  private final Serializer serializer;

  public SortedAttributes(Serializer serializer) {
    this.serializer = serializer;
  }

  @Override
  public Receiver getReceiver(PipelineConfiguration pipe, SerializationProperties properties)
      throws SaxonApiException {
    return new ProxyReceiver(serializer.getReceiver(pipe, properties)) {
      @Override
      public void startElement(
          NodeName name,
          SchemaType type,
          AttributeMap attributes,
          NamespaceMap namespaces,
          Location location,
          int options)
          throws XPathException {
        List<AttributeInfo> sorted = new ArrayList<>(attributes.asList());
        sorted.sort(Comparator.comparing(attribute -> attribute.getNodeName().getDisplayName()));
        super.startElement(
            name, type, SequenceTool.attributeMapFromList(sorted), namespaces, location, options);
      }
    };
  }

  @Override
  public void close() throws SaxonApiException {
    serializer.close();
  }
}
