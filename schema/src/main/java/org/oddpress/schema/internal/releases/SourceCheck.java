package org.oddpress.schema.internal.releases;

import java.io.IOException;
import java.net.URI;
import org.oddpress.engine.internal.files.LimitedParser;
import org.oddpress.engine.internal.files.TextFiles;
import org.oddpress.engine.internal.xml.Namespaces;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Tells a whole TEI source from a login page, an error page or half a download. */
final class SourceCheck extends DefaultHandler {
  private String root = "";
  private boolean hasModule;
  private boolean specifiesTei;

  private SourceCheck() {}

  static boolean isTeiSource(byte[] bytes) {
    SourceCheck check = new SourceCheck();
    try {
      LimitedParser.parseAlone(TextFiles.tolerantly(bytes), URI.create("p5subset.xml"), check);
    } catch (SAXException | IOException e) {
      return false;
    }
    return check.root.equals("TEI") && check.hasModule && check.specifiesTei;
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes) {
    if (root.isEmpty()) {
      root = name;
    }
    if (namespace.equals(Namespaces.TEI)) {
      hasModule |= name.equals("moduleSpec");
      specifiesTei |= name.equals("elementSpec") && "TEI".equals(attributes.getValue("ident"));
    }
  }
}
