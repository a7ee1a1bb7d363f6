package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import com.thaiopensource.util.PropertyMapBuilder;
import com.thaiopensource.validate.ValidateProperty;
import com.thaiopensource.validate.ValidationDriver;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Jing and SchXslt as they come, on schemas that others have generated. */
final class ReferenceSchema {
  private static final Processor SAXON = new Processor(false);

  private final ValidationDriver jing;
  private final XsltExecutable schematron;
  private final List<String> faults = new ArrayList<>();

  /** The Schematron is that of the .sch beside the grammar, else that embedded in it. */
  ReferenceSchema(Path rng) throws Exception {
    PropertyMapBuilder properties = new PropertyMapBuilder();
    properties.put(
        ValidateProperty.ERROR_HANDLER,
        new DefaultHandler() {
          @Override
          public void error(SAXParseException e) {
            faults.add(e.getMessage());
          }
        });
    jing = new ValidationDriver(properties.toPropertyMap());
    assertThat(jing.loadSchema(ValidationDriver.fileInputSource(rng.toFile())))
        .as("%s", faults)
        .isTrue();

    Path sch = Path.of(rng.toString().replace(".rng", ".sch"));
    XQueryEvaluator extract =
        SAXON
            .newXQueryCompiler()
            .compile(
                """
                declare namespace s = 'http://purl.oclc.org/dsdl/schematron';
                document { <s:schema queryBinding='xslt2'>{
                  for $ns in //s:ns group by $prefix := $ns/@prefix return $ns[1],
                  //*:key[not(self::s:*)], /*/s:let, //s:pattern
                }</s:schema> }\
                """)
            .load();
    extract.setSource(new StreamSource((Files.exists(sch) ? sch : rng).toFile()));
    XdmDestination xslt = new XdmDestination();
    xslt.setBaseURI(rng.toUri());
    Xslt30Transformer compiler =
        SAXON
            .newXsltCompiler()
            .compile(
                new StreamSource(
                    getClass().getResource("/xslt/2.0/pipeline-for-svrl.xsl").toString()))
            .load30();

    compiler.applyTemplates(extract.evaluateSingle(), xslt);
    XsltCompiler quiet = SAXON.newXsltCompiler();
    quiet.setErrorList(new ArrayList<>());
    schematron = quiet.compile(xslt.getXdmNode().asSource());
  }

  /** The errors in a document; warnings are none. */
  List<String> faults(byte[] document) throws Exception {
    faults.clear();
    jing.validate(new InputSource(new ByteArrayInputStream(document)));
    if (!faults.isEmpty()) {
      return List.copyOf(faults);
    }
    XdmNode tree =
        SAXON
            .newDocumentBuilder()
            .build(new StreamSource(new ByteArrayInputStream(document), "file:/document.xml"));
    Xslt30Transformer run = schematron.load30();
    run.setErrorReporter(unused -> {});
    // One of the schemas asks a server for the TEI's version.
    run.setUnparsedTextResolver(
        (uri, encoding, configuration) -> {
          throw new XPathException("no network");
        });
    run.setGlobalContextItem(tree);
    XdmDestination report = new XdmDestination();
    try {
      run.applyTemplates(tree, report);
    } catch (SaxonApiException e) {
      return List.of(e.getMessage());
    }
    XPathCompiler xpath = SAXON.newXPathCompiler();
    xpath.setCaching(true);
    xpath
        .evaluate(
            "//(*:failed-assert | *:successful-report)[not((@role,"
                + " preceding-sibling::*:fired-rule[1]/@role)[1] = ('warn', 'warning', 'nonfatal',"
                + " 'info'))]",
            report.getXdmNode())
        .forEach(item -> faults.add(item.getStringValue()));
    if (xpath
        .evaluateSingle("count(//@xml:id) = count(distinct-values(//@xml:id))", tree)
        .getStringValue()
        .equals("false")) {
      faults.add("an xml:id is repeated");
    }
    return List.copyOf(faults);
  }
}
