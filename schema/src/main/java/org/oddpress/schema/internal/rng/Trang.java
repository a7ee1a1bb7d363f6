package org.oddpress.schema.internal.rng;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.thaiopensource.relaxng.edit.AttributePattern;
import com.thaiopensource.relaxng.edit.DataPattern;
import com.thaiopensource.relaxng.edit.NameClass;
import com.thaiopensource.relaxng.edit.NameNameClass;
import com.thaiopensource.relaxng.edit.Pattern;
import com.thaiopensource.relaxng.edit.SchemaCollection;
import com.thaiopensource.relaxng.edit.SourceLocation;
import com.thaiopensource.relaxng.edit.VoidVisitor;
import com.thaiopensource.relaxng.input.InputFailedException;
import com.thaiopensource.relaxng.input.parse.AnnotationsImpl;
import com.thaiopensource.relaxng.input.parse.CommentListImpl;
import com.thaiopensource.relaxng.input.parse.ElementAnnotationBuilderImpl;
import com.thaiopensource.relaxng.input.parse.sax.SAXParseInputFormat;
import com.thaiopensource.relaxng.output.OutputDirectory;
import com.thaiopensource.relaxng.output.OutputFailedException;
import com.thaiopensource.relaxng.output.OutputFormat;
import com.thaiopensource.relaxng.output.rnc.RncOutputFormat;
import com.thaiopensource.relaxng.output.xsd.XsdOutputFormat;
import com.thaiopensource.relaxng.parse.Parseable;
import com.thaiopensource.relaxng.translate.util.InvalidParamsException;
import com.thaiopensource.resolver.xml.sax.SAXResolver;
import com.thaiopensource.xml.out.CharRepertoire;
import com.thaiopensource.xml.util.Name;
import com.thaiopensource.xml.util.WellKnownNamespaces;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Namespaces;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Has Trang translate a RELAX NG grammar that needs no other file. */
public final class Trang {
  private static final int LINE_LENGTH = 100;

  private Trang() {}

  public static String compact(String grammar) {
    return String.valueOf(
        translate(grammar, new RncOutputFormat(), "schema.rnc", new Report()).get("schema.rnc"));
  }

  /**
   * XML Schema needs a file for each namespace. They are given by their names, the main one first.
   * What it cannot express is reported.
   */
  public static Map<String, String> xmlSchema(String grammar, String name, Report report) {
    return translate(grammar, new XsdOutputFormat(), name, report, "disable-abstract-elements");
  }

  private static Map<String, String> translate(
      String grammar, OutputFormat format, String name, Report report, String... options) {
    String uri = "oddpress:/grammar.rng";
    List<String> errors = new ArrayList<>();
    ErrorHandler handler =
        new DefaultHandler() {
          @Override
          public void warning(SAXParseException e) {
            report.warn(
                Position.NOWHERE, "XML Schema cannot say all that the ODD does: " + e.getMessage());
          }

          @Override
          public void error(SAXParseException e) {
            errors.add(e.getMessage());
          }
        };
    Results results = new Results(uri, name);
    try {
      String kind = name.endsWith(".rnc") ? "rnc" : "xsd";
      SchemaCollection schema = new Text(grammar).load(uri, new String[0], kind, handler, null);
      if (kind.equals("xsd")) {
        unifyForeignAttributes(schema);
      }
      format.output(schema, results, options, "rng", handler);
    } catch (InputFailedException
        | OutputFailedException
        | InvalidParamsException
        | IOException
        | SAXException e) {
      throw new InputException(
          Position.NOWHERE,
          "the grammar cannot be translated: "
              + (errors.isEmpty() ? e.getMessage() : errors.get(0))
              + "; use --to rng");
    }
    Map<String, String> files = new LinkedHashMap<>();
    results.texts.forEach((file, text) -> files.put(file, text.toString()));
    return files;
  }

  /**
   * XML Schema declares an attribute of another namespace, such as {@code xml:lang}, only once. If
   * its declarations differ at all, Trang makes it required everywhere, so they are made the same,
   * and take any value.
   */
  private static void unifyForeignAttributes(SchemaCollection schema) {
    Map<Name, List<AttributePattern>> byName = new HashMap<>();
    VoidVisitor collector =
        new VoidVisitor() {
          @Override
          public void voidVisitAttribute(AttributePattern attribute) {
            if (attribute.getNameClass() instanceof NameNameClass name
                && !name.getNamespaceUri().isEmpty()) {
              byName
                  .computeIfAbsent(
                      new Name(name.getNamespaceUri(), name.getLocalName()),
                      unused -> new ArrayList<>())
                  .add(attribute);
            }
          }
        };
    schema
        .getSchemaDocumentMap()
        .values()
        .forEach(document -> document.getPattern().accept(collector));
    byName.forEach(
        (name, attributes) -> {
          boolean isId = name.equals(new Name(Namespaces.XML, "id"));
          if (attributes.size() > 1) {
            for (AttributePattern one : attributes) {
              one.setChild(
                  new DataPattern(
                      WellKnownNamespaces.XML_SCHEMA_DATATYPES, isId ? "ID" : "string"));
              one.getChildElementAnnotations().clear();
              one.getAttributeAnnotations().clear();
            }
          }
        });
  }

  /** Gives Trang the grammar, in place of the file that it would open. */
  private static final class Text extends SAXParseInputFormat {
    private final String grammar;

    Text(String grammar) {
      this.grammar = grammar;
    }

    @Override
    public Parseable<
            Pattern,
            NameClass,
            SourceLocation,
            ElementAnnotationBuilderImpl,
            CommentListImpl,
            AnnotationsImpl>
        makeParseable(InputSource source, SAXResolver resolver, ErrorHandler handler)
            throws SAXException {
      source.setCharacterStream(new StringReader(grammar));
      return super.makeParseable(source, resolver, handler);
    }
  }

  /**
   * Keeps what Trang writes. The further files begin with the main one's name, so that two schemas
   * can share a folder.
   */
  private static final class Results implements OutputDirectory {
    private final String mainUri;
    private final String mainName;
    private final Map<String, StringWriter> texts = new LinkedHashMap<>();

    Results(String mainUri, String mainName) {
      this.mainUri = mainUri;
      this.mainName = mainName;
      texts.put(mainName, new StringWriter());
    }

    private String name(String uri) {
      return uri.equals(mainUri)
          ? mainName
          : mainName.replaceFirst("\\.[^.]*$", "")
              + "-"
              + uri.replaceAll(".*/|\\.[^./]*$", "")
              + ".xsd";
    }

    @Override
    public OutputDirectory.Stream open(String uri, @Nullable String encoding) throws IOException {
      return new OutputDirectory.Stream(
          texts.computeIfAbsent(name(uri), unused -> new StringWriter()),
          "UTF-8",
          CharRepertoire.getInstance("UTF-8"));
    }

    @Override
    public String reference(String from, String to) {
      return URLEncoder.encode(name(to), UTF_8).replace("+", "%20");
    }

    @Override
    public String getLineSeparator() {
      return "\n";
    }

    @Override
    public int getLineLength() {
      return LINE_LENGTH;
    }

    @Override
    public int getIndent() {
      return 2;
    }

    @Override
    public void setLineLength(int length) {}

    @Override
    public void setIndent(int indent) {}

    @Override
    public void setEncoding(String encoding) {}
  }
}
