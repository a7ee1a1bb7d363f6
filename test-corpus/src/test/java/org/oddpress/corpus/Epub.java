package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.adobe.epubcheck.api.EpubCheck;
import com.adobe.epubcheck.util.WriterReportImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Checks on a book. */
final class Epub {
  private Epub() {}

  static Map<String, String> files(byte[] book) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(book))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName().replace("EPUB/", ""), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  /** The text of the chapters, each of which must be well-formed. */
  static String text(byte[] book) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> file : files(book).entrySet()) {
      if (file.getKey().startsWith("text-")) {
        try {
          text.append(
              DocumentBuilderFactory.newDefaultNSInstance()
                  .newDocumentBuilder()
                  .parse(new InputSource(new StringReader(file.getValue())))
                  .getElementsByTagName("body")
                  .item(0)
                  .getTextContent());
        } catch (SAXException | ParserConfigurationException e) {
          throw new AssertionError(file.getKey(), e);
        }
      }
    }
    assertThat(text).isNotEmpty();
    return text.toString();
  }

  /** The markup in the body of each chapter, after the name of its file. */
  static String bodies(byte[] book) throws IOException {
    assertThat(text(book)).isNotEmpty();
    StringBuilder bodies = new StringBuilder();
    files(book)
        .forEach(
            (name, content) -> {
              if (name.startsWith("text-")) {
                String body =
                    content.substring(
                        content.indexOf('>', content.indexOf("<body")) + 1,
                        content.lastIndexOf("</body>"));
                bodies.append("== ").append(name).append('\n').append(body.strip()).append('\n');
              }
            });
    return bodies.toString();
  }

  /** The errors that EPUBCheck finds. */
  static List<String> errors(byte[] book) throws IOException {
    Path file = Files.write(Files.createTempFile("book", ".epub"), book);
    try {
      StringWriter report = new StringWriter();
      new EpubCheck(file.toFile(), new WriterReportImpl(new PrintWriter(report), "", true))
          .doValidate();
      return report
          .toString()
          .lines()
          .filter(line -> line.startsWith("ERROR") || line.startsWith("FATAL"))
          .limit(5)
          .toList();
    } finally {
      Files.delete(file);
    }
  }
}
