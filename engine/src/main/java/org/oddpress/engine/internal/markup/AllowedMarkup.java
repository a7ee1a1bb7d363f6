package org.oddpress.engine.internal.markup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;

/** The lists in {@code markup.properties}, for one vocabulary. */
record AllowedMarkup(
    Set<String> elements, Set<String> attributes, Set<String> silent, Set<String> wrappers) {
  private static final Properties LISTS = load();
  private static final Set<String> SCHEMES = list("link.schemes");
  private static final AllowedMarkup HTML = read("html");
  private static final AllowedMarkup SVG = read("svg");
  private static final AllowedMarkup MATHML = read("mathml");

  static AllowedMarkup of(Markup.Vocabulary vocabulary) {
    return switch (vocabulary) {
      case HTML -> HTML;
      case SVG -> SVG;
      case MATHML -> MATHML;
    };
  }

  /** Whether a link may lead to an address. */
  static boolean isLink(String reference) {
    String address = Uris.asBrowsersRead(reference);
    return !Uris.isAbsolute(address)
        || SCHEMES.contains(address.substring(0, address.indexOf(':')).toLowerCase(Locale.ROOT));
  }

  private static AllowedMarkup read(String name) {
    Set<String> attributes = new HashSet<>(list("common.attributes"));
    attributes.addAll(list(name + ".attributes"));
    return new AllowedMarkup(
        list(name + ".elements"), attributes, list(name + ".silent"), list(name + ".wrappers"));
  }

  private static Set<String> list(String key) {
    return Set.copyOf(Spaces.tokens(LISTS.getProperty(key, "")));
  }

  private static Properties load() {
    try (InputStream in =
        requireNonNull(
            AllowedMarkup.class.getResourceAsStream("/org/oddpress/engine/markup.properties"))) {
      Properties lists = new Properties();
      lists.load(in);
      return lists;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
