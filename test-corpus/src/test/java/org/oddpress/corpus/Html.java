package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Checks on a page. */
final class Html {
  private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][^\\s>]*)[^>]*>");
  private static final Set<String> VOID = Set.of("br", "img", "hr", "wbr", "input");

  /** The Nu validator has a fork of Jing, under the same names as ours and as parts of Trang. */
  private static final ClassLoader NU = Isolated.without("/org/relaxng/");

  private Html() {}

  /** Asserts that a parser builds the tree that was written, and that no id repeats. */
  static void assertReadsBack(String fragment) {
    String written =
        TAG.matcher(fragment)
            .results()
            .map(
                tag ->
                    tag.group(1)
                        + tag.group(2)
                        + (VOID.contains(tag.group(2)) ? " /" + tag.group(2) : ""))
            .collect(joining(" "));
    org.jsoup.nodes.Element body = Jsoup.parse("<!DOCTYPE html><body>" + fragment).body();
    List<String> read = new ArrayList<>();
    body.children().forEach(child -> tags(child, read));
    assertThat(String.join(" ", read)).isEqualToIgnoringCase(written);
    assertThat(body.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(body.select("span div, span p, span ul, span table")).isEmpty();
  }

  private static void tags(org.jsoup.nodes.Element element, List<String> read) {
    read.add(element.tagName());
    element.children().forEach(child -> tags(child, read));
    read.add("/" + element.tagName());
  }

  /** The errors that the Nu validator finds. */
  static List<String> errors(byte[] page) throws IOException {
    try {
      Class<?> type = NU.loadClass("nu.validator.client.EmbeddedValidator");
      Object validator = type.getConstructor().newInstance();
      Class<?> format = NU.loadClass(type.getName() + "$OutputFormat");
      type.getMethod("setOutputFormat", format).invoke(validator, format.getField("GNU").get(null));
      type.getMethod("setNoLangDetect", boolean.class).invoke(validator, true);
      String report =
          Isolated.run(
              NU,
              () ->
                  (String)
                      type.getMethod("validate", InputStream.class)
                          .invoke(validator, new ByteArrayInputStream(page)));
      return report.lines().filter(line -> line.contains(" error")).toList();
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }
}
