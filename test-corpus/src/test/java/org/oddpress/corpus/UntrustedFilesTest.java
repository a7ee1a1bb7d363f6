package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stranger's document, with its own ODD, gets at nothing beside itself and runs nothing. */
class UntrustedFilesTest {
  private static final String XI = "<include xmlns='http://www.w3.org/2001/XInclude' ";
  private static final List<String> FORMATS = List.of("web", "plain", "print", "epub", "markdown");

  @TempDir Path top;
  private Path folder;

  @BeforeEach
  void makeFolders() throws IOException {
    folder = Files.createDirectory(top.resolve("theirs"));
    Files.writeString(Files.createDirectory(top.resolve("mine")).resolve("a.xml"), "<a>SECRET</a>");
    Files.createSymbolicLink(folder.resolve("link.xml"), top.resolve("mine/a.xml"));
  }

  private Command render(String prolog, String body, String model, Object... options)
      throws IOException {
    Files.writeString(
        folder.resolve("t.odd"),
        CustomisationTest.odd(
            "xmlns:pb='http://teipublisher.com/1.0'",
            "<elementSpec ident='seg' mode='change'>" + model + "</elementSpec>"));
    return Command.run(
        "render",
        List.of(options),
        Files.writeString(
            folder.resolve("d.xml"),
            "<?xml-model href='t.odd' type='application/tei+xml'?>"
                + prolog
                + Command.tei("<p>Text</p>" + body)));
  }

  private Command evaluate(String expression, Object... options) throws IOException {
    return render(
        "",
        "<seg/>",
        "<model behaviour='inline'><param name='content' value=\""
            + expression.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;")
            + "\"/></model>",
        options);
  }

  /** Each way in which a document can name another file. */
  private List<Command> attempts(String address, Object... options) throws IOException {
    List<Command> runs = new ArrayList<>();
    runs.add(render("<!DOCTYPE TEI [<!ENTITY e SYSTEM '" + address + "'>]>", "&e;", "", options));
    runs.add(render("", XI + "href='" + address + "'/>", "", options));
    runs.add(render("", XI + "href='" + address + "' parse='text'/>", "", options));
    for (String function :
        List.of(
            "doc('%s')",
            "unparsed-text('%s')",
            "collection('%s')",
            "function-lookup(xs:QName('fn:doc'), 1)('%s')")) {
      runs.add(evaluate(function.formatted(address), options));
    }
    return runs;
  }

  private List<Command> indirectAttempts(String address) throws IOException {
    String stylesheet =
        "'<transform xmlns=\"http://www.w3.org/1999/XSL/Transform\" version=\"3.0\"><template"
            + " name=\"t\"><value-of select=\"doc(''"
            + address
            + "'')\"/></template></transform>'";
    String options =
        "(map {'stylesheet-text': " + stylesheet + ", 'initial-template': QName('', 't')})?output";
    return List.of(
        evaluate(
            "parse-xml('<!DOCTYPE a [<!ENTITY e SYSTEM \"" + address + "\">]><a>&amp;e;</a>')"),
        evaluate("parse-xml('<!DOCTYPE a SYSTEM \"" + address + "\"><a/>')"),
        evaluate("json-doc('" + address + "')"),
        evaluate("transform" + options),
        evaluate("function-lookup(xs:QName('fn:transform'), 1)" + options),
        render("<!DOCTYPE TEI SYSTEM '" + address + "'>", "", ""));
  }

  @Test
  void nothingOutsideTheFoldersIsRead() throws IOException {
    String absolute = top.resolve("mine/a.xml").toUri().toString();
    for (String address : List.of("../mine/a.xml", "link.xml", absolute)) {
      assertThat(attempts(address))
          .allSatisfy(
              run -> {
                assertThat(run.text()).doesNotContain("SECRET");
                assertThat(run.err()).contains("--allow").doesNotContain("SECRET");
              });
    }
    assertThat(indirectAttempts(absolute))
        .allSatisfy(
            run ->
                assertThat(run.text() + run.err()).doesNotContain("SECRET", "itself has failed"));
    assertThat(evaluate("transform(map {})").err()).contains("transform() is not available");
    assertThat(attempts("../mine/a.xml", "--allow", top.resolve("mine")))
        .allSatisfy(run -> assertThat(run.text()).contains("SECRET"));
    for (String format : List.of("web", "print")) {
      assertThat(render("", "<graphic url='link.xml'/>", "", "-t", format).err())
          .contains("--allow");
    }
    assertThat(
            render(
                    "",
                    "<seg/>",
                    "<model behaviour='inline'><outputRendition>background:"
                        + " url(link.xml)</outputRendition></model>")
                .err())
        .contains("--allow");
    Files.createDirectory(top.resolve(".git"));
    assertThat(evaluate("doc('../mine/a.xml')").text()).contains("SECRET");
  }

  @Test
  void namingAnOddDoesNotOpenTheEditionAroundIt() throws IOException {
    Files.writeString(top.resolve("mine/own.xml"), "<a>Looked up</a>");
    Files.writeString(top.resolve("mine/my.css"), "p { color: teal }");
    Path mine =
        Files.writeString(
            top.resolve("mine/my.odd"),
            CustomisationTest.odd(
                "",
                "<rendition source='my.css'/><elementSpec ident='ab' mode='change'><model"
                    + " behaviour='text'><param name='content'"
                    + " value=\"doc('own.xml')\"/></model></elementSpec>"));
    Files.writeString(
        folder.resolve("wide.odd"),
        CustomisationTest.odd(
            "source='../mine/my.odd'",
            "<elementSpec ident='p' mode='change'><model behaviour='text'><param name='content'"
                + " value=\"., unparsed-text('../mine/a.xml')\"/></model></elementSpec>"));
    Path document = folder.resolve("d.xml");
    String named = "<?xml-model href='%s' type='application/tei+xml'?>";
    Files.writeString(
        document, named.formatted("wide.odd") + Command.tei("<p>Text</p><ab>More</ab>"));
    Command run = Command.run("render", document);
    assertThat(run.text()).contains("color: teal", "Looked up").doesNotContain("SECRET");
    assertThat(run.err()).contains("--allow");

    Files.writeString(
        document, named.formatted("../mine/my.odd") + Command.tei(XI + "href='../mine/a.xml'/>"));
    for (String command : List.of("render", "validate", "check")) {
      assertThat(Command.run(command, document).err()).as(command).contains("--allow");
    }
    assertThat(Command.run("render", document, "--odd", mine).text()).contains("SECRET");
  }

  @Test
  void aLinkInAFolderDoesNotLeadOutOfIt() throws IOException {
    Files.writeString(folder.resolve("d.xml"), Command.tei("<p>Text</p>"));
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    Files.createSymbolicLink(folder.resolve("gone.xml"), folder.resolve("nowhere"));
    for (String command : List.of("render", "site")) {
      Path out = top.resolve(command);
      Command run = Command.run(command, folder, "-o", out, "--cache", top.resolve("cache"));
      assertThat(run.err())
          .contains("link.xml: warning: left out", "--allow", "gone.xml: warning: left out");
      assertThat(out.resolve("d.html")).exists();
      assertThat(out.resolve("link.html")).doesNotExist();
    }
    Command.run("render", folder, "-o", top.resolve("all"), "--allow", top.resolve("mine"));
    assertThat(top.resolve("all/link.html")).content(UTF_8).contains("SECRET");
  }

  @Test
  void aFallbackDoesNotHideARefusal() throws IOException {
    assertThat(render("", XI + "href='link.xml'><fallback/></include>", "").err())
        .contains("the fallback is used", "--allow");
    assertThat(render("", XI + "href='absent.xml'><fallback/></include>", "").err()).isEmpty();
  }

  @Test
  void aBookHasNoSvgFileThatCouldRun() throws IOException {
    Files.writeString(
        folder.resolve("a.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9' onload='alert(1)'/>");
    byte[] book = render("", "<p><graphic url='a.svg'/></p>", "", "-t", "epub").out();
    assertThat(String.join("", Epub.files(book).values()))
        .contains("data:image/svg+xml")
        .doesNotContain("alert");
    assertThat(Epub.errors(book)).isEmpty();
  }

  /** Validates against each kind of schema, in each way in which that can name another file. */
  private List<Command> validations(String address) throws IOException {
    String rng = " xmlns='http://relaxng.org/ns/structure/1.0'";
    String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]>";
    String xsd = "<schema xmlns='http://www.w3.org/2001/XMLSchema'>";
    List<Command> runs = new ArrayList<>();
    for (String schema :
        List.of(
            "rng <externalRef" + rng + " href='%s'/>",
            "rng <grammar" + rng + "><include href='%s'/></grammar>",
            "rng " + entity + "<value" + rng + ">&e;</value>",
            "rnc include \"%s\"",
            "rnc external \"%s\"",
            "sch <schema xmlns='http://purl.oclc.org/dsdl/schematron'><include"
                + " href='%s'/></schema>",
            "xsd " + xsd + "<include schemaLocation='%s'/></schema>",
            "xsd " + entity + xsd + "&e;</schema>")) {
      runs.add(validate(schema.substring(0, 3), schema.substring(4).formatted(address)));
    }
    return runs;
  }

  private Command validate(String ending, String schema) throws IOException {
    Files.writeString(folder.resolve("s." + ending), schema);
    return Command.run(
        "validate",
        "--cache",
        top.resolve("cache"),
        Files.writeString(folder.resolve("v.xml"), "<?xml-model href='s." + ending + "'?><a/>"));
  }

  @Test
  void aSchemaReadsNothingOutsideTheFolders() throws IOException {
    assertThat(validations("../mine/a.xml"))
        .allSatisfy(run -> assertThat(run.err()).contains("--allow"));
  }

  @Test
  void nothingReachesTheNetwork() throws IOException {
    List<String> asked = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          asked.add(exchange.getRequestURI().toString());
          exchange.sendResponseHeaders(404, -1);
        });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
      Files.writeString(
          folder.resolve("catalog.xml"),
          "<!DOCTYPE catalog SYSTEM '"
              + address
              + "dtd'><catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><nextCatalog"
              + " catalog='"
              + address
              + "next'/></catalog>");
      assertThat(attempts(address + "a.xml"))
          .allSatisfy(run -> assertThat(run.err()).contains("reads nothing from the network"));
      indirectAttempts(address + "b.xml");
      String svg =
          "<svg xmlns='http://www.w3.org/2000/svg' xmlns:l='http://www.w3.org/1999/xlink' width='9'"
              + " height='9'><style>@import url("
              + address
              + "css);</style><image width='9' height='9' l:href='"
              + address
              + "image'/></svg>";
      Files.writeString(
          folder.resolve("a.svg"), "<!DOCTYPE svg SYSTEM '" + address + "svg-dtd'>" + svg);
      for (String format : FORMATS) {
        assertThat(
                render(
                        "",
                        "<p><graphic url='"
                            + address
                            + "a.png'/><graphic url='a.svg'/>"
                            + svg
                            + "<seg>a</seg></p>",
                        "<model behaviour='block'><outputRendition>background: url("
                            + address
                            + "b.png)</outputRendition></model>",
                        "-t",
                        format)
                    .status())
            .isZero();
      }
      Command.run(
          "validate",
          Files.writeString(
              folder.resolve("v.xml"),
              "<?xml-model href='" + address + "a.rng'?>" + Command.tei("<p/>")));
      assertThat(validations(address + "part"))
          .allSatisfy(run -> assertThat(run.err()).contains("reads nothing from the network"));
      assertThat(
              validate(
                      "rng",
                      "\n\n<?xml version='1.0'?><!DOCTYPE element SYSTEM '"
                          + address
                          + "dtd'><element xmlns='http://relaxng.org/ns/structure/1.0'"
                          + " name='a'><empty/></element>")
                  .text())
          .contains(": valid");
      assertThat(asked).isEmpty();
    } finally {
      server.stop(0);
    }
  }

  @Test
  void expressionsSeeNoEnvironment() throws IOException {
    assertThat(System.getenv("PATH")).isNotEmpty();
    assertThat(
            evaluate(
                    "'[' || environment-variable('PATH') ||"
                        + " count(available-environment-variables()) || ']'")
                .text())
        .contains("[0]");
  }

  @Test
  void textStaysTextAndNothingRuns() throws IOException {
    String attack = "&quot;'>&lt;/style>&lt;/title>&lt;script>alert(1)&lt;/script>";
    String document =
        "<TEI xmlns='http://www.tei-c.org/ns/1.0' xmlns:h='http://www.w3.org/1999/xhtml'"
            + " xmlns:s='http://www.w3.org/2000/svg'"
            + " xmlns:l='http://www.w3.org/1999/xlink'><teiHeader><fileDesc><titleStmt><title>%1$s</title><author>%1$s</author></titleStmt></fileDesc><encodingDesc><tagsDecl><rendition"
            + " xml:id='r'>content:"
            + " '&lt;/style>&lt;script>alert(1)&lt;/script>'</rendition></tagsDecl></encodingDesc></teiHeader><text><body><p"
            + " rendition='#r' rend=\"%1$s\" style=\"%1$s\" xml:lang=\"%1$s\">%1$s<seg n=\"%1$s\""
            + " corresp='javascript:alert(1)'>%1$s</seg><ref"
            + " target='java&#9;script:alert(1)'>a</ref><ref target='"
            + " JavaScript:alert(1)'>a</ref><ref target='data:text/html,a'>a</ref><graphic"
            + " url=\"%1$s\"/><h:script>alert(1)</h:script><h:img src='x' onerror='alert(1)'/><h:a"
            + " href='javascript:alert(1)' ONCLICK='alert(1)'>a</h:a><h:iframe srcdoc='a'/><s:svg"
            + " onload='alert(1)'><s:script>alert(1)</s:script><s:a"
            + " l:href='javascript:alert(1)'><s:set attributeName='href'"
            + " to='javascript:alert(1)'/></s:a><s:use"
            + " href='data:image/svg+xml,a'/></s:svg></p></body></text></TEI>";
    Path odd =
        Files.writeString(
            folder.resolve("t.odd"),
            CustomisationTest.odd(
                "xmlns:pb='http://teipublisher.com/1.0'",
                "<elementSpec ident='seg' mode='change'><model behaviour='inline'><param name='n'"
                    + " value='@n'/><param name='to' value='@corresp'/><pb:template><a xmlns=''"
                    + " title='[[n]]' href='[[to]]'>[[n]]<style>b { content: '[[n]]'"
                    + " }</style></a></pb:template></model></elementSpec>"));
    org.jsoup.nodes.Document page =
        Jsoup.parse(Command.render(document.formatted(attack), "--odd", odd).text());
    String literal = "\"'></style></title><script>alert(1)</script>";
    assertThat(page.title()).isEqualTo(literal);
    assertThat(page.select("p").text()).contains(literal + literal);
    assertThat(page.select("p [title]:not(.op-details)").attr("title")).isEqualTo(literal);
    assertThat(page.select("script"))
        .singleElement()
        .satisfies(own -> assertThat(own.data()).doesNotContain("alert"));
    assertThat(page.select("iframe, set")).isEmpty();
    assertThat(
            page.body().getAllElements().stream()
                .flatMap(element -> element.attributes().asList().stream()))
        .noneMatch(
            attribute ->
                attribute.getKey().matches("(?i)on.*")
                    || (attribute.getKey().endsWith("href")
                        && attribute.getValue().matches("(?is)\\s*(java\\s*script|data):.*")));
  }
}
