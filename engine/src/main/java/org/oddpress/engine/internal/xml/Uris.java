package org.oddpress.engine.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** URIs as people write them: with spaces, accents and the odd backslash. */
public final class Uris {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
  private static final Pattern ESCAPE = Pattern.compile("%[0-9A-Fa-f]{2}");
  private static final Pattern IPV6_HOST = Pattern.compile("[a-z]+://\\[[0-9A-Fa-f:.]+]");

  private Uris() {}

  public static boolean isAbsolute(String reference) {
    return SCHEME.matcher(reference).lookingAt();
  }

  /** Escapes what a URI may not hold; what is no URI even then is taken as a file's name. */
  public static URI parse(String reference) {
    String escaped = escape(reference.strip());
    try {
      return new URI(escaped);
    } catch (URISyntaxException e) {
      return URI.create(
          escaped
              .replace(":", "%3A")
              .replace("[", "%5B")
              .replace("]", "%5D")
              .replaceFirst("^//", "/"));
    }
  }

  private static String escape(String reference) {
    Matcher host = IPV6_HOST.matcher(reference);
    int start = host.lookingAt() ? host.end() : 0;
    StringBuilder out = new StringBuilder(reference.substring(0, start));
    int fragment = reference.indexOf('#');
    for (int i = start; i < reference.length(); i++) {
      char c = reference.charAt(i);
      if (c == '\\' && !isAbsolute(reference)) {
        out.append('/');
      } else if (c <= ' '
          || Character.isSpaceChar(c)
          || Character.isISOControl(c)
          || "\"<>\\^`{|}[]".indexOf(c) >= 0
          || (c == '#' && i != fragment)
          || (c == '%' && !ESCAPE.matcher(reference).region(i, reference.length()).lookingAt())) {
        for (byte b : String.valueOf(c).getBytes(UTF_8)) {
          out.append(String.format("%%%02X", b));
        }
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  public static URI resolve(URI base, String reference) {
    return base.resolve(parse(reference));
  }

  /** The local file that a URI names, whatever its query and fragment. */
  public static Optional<Path> path(URI uri) {
    if (!"file".equalsIgnoreCase(uri.getScheme())
        || uri.getPath() == null
        || uri.getRawAuthority() != null) {
      return Optional.empty();
    }
    try {
      return Optional.of(new File(new URI("file", null, uri.getPath(), null)).toPath().normalize());
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** A reference that leads from a folder to a URI: relative if that is a local file. */
  public static String from(Path folder, URI uri) {
    Optional<Path> file =
        path(uri).filter(path -> Objects.equals(path.getRoot(), folder.getRoot()));
    if (file.isEmpty()) {
      return uri.toString();
    }
    String relative =
        folder
            .relativize(file.get())
            .toString()
            .replace(File.separatorChar, '/')
            .replace("%", "%25")
            .replace("#", "%23")
            .replace("?", "%3F")
            .replace(":", "%3A");
    return escape(relative)
        + (uri.getPath().endsWith("/") && !relative.isEmpty() ? "/" : "")
        + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery())
        + (uri.getRawFragment() == null ? "" : "#" + uri.getRawFragment());
  }
}
