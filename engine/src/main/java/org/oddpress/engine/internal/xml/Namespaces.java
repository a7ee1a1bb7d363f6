package org.oddpress.engine.internal.xml;

/** The namespaces that the engine has to know. */
public final class Namespaces {
  public static final String TEI = "http://www.tei-c.org/ns/1.0";
  public static final String EXAMPLES = "http://www.tei-c.org/ns/Examples";
  public static final String PUBLISHER = "http://teipublisher.com/1.0";
  public static final String XML = "http://www.w3.org/XML/1998/namespace";
  public static final String XINCLUDE = "http://www.w3.org/2001/XInclude";
  public static final String XLINK = "http://www.w3.org/1999/xlink";
  public static final String XHTML = "http://www.w3.org/1999/xhtml";
  public static final String SVG = "http://www.w3.org/2000/svg";
  public static final String MATHML = "http://www.w3.org/1998/Math/MathML";

  public static final String RELAX_NG = "http://relaxng.org/ns/structure/1.0";
  public static final String SCHEMATRON = "http://purl.oclc.org/dsdl/schematron";
  public static final String XSLT = "http://www.w3.org/1999/XSL/Transform";

  private Namespaces() {}
}
