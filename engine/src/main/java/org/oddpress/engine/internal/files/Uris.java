package org.oddpress.engine.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Accents;

/** URIs as people write them: with spaces, accents and the odd backslash. */
public final class Uris {
  private static final Pattern SKIPPED = Pattern.compile("[\\x00-\\x20]");
  private static final Pattern ON_WEB = Pattern.compile("(?i)https?:|//");
  private static final Pattern ESCAPE = Pattern.compile("%[0-9A-Fa-f]{2}");
  private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9A-Fa-f]{2})++");
  private static final Pattern IPV6_HOST = Pattern.compile("[a-z]+://\\[[0-9A-Fa-f:.]+]");

  private Uris() {}

  /** Whether it begins with a scheme. */
  public static boolean isAbsolute(String reference) {
    int colon = reference.indexOf(':');
    for (int i = 0; i < colon; i++) {
      char c = reference.charAt(i);
      boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!isLetter && (i == 0 || "0123456789+.-".indexOf(c) < 0)) {
        return false;
      }
    }
    return colon > 0;
  }

  /**
   * An address as a browser reads it, which passes over control characters and turns backslashes.
   */
  public static String asBrowsersRead(String reference) {
    return isPlain(reference)
        ? reference
        : SKIPPED.matcher(reference).replaceAll("").replace('\\', '/');
  }

  /** Whether a browser would ask a web server for this. */
  public static boolean isOnWeb(String reference) {
    return ON_WEB.matcher(asBrowsersRead(reference)).lookingAt();
  }

  /**
   * Whether a browser would find this without asking another host: it is relative, or holds its
   * data.
   */
  public static boolean isNear(String reference) {
    String address = asBrowsersRead(reference);
    return address.regionMatches(true, 0, "data:", 0, 5)
        || !(isAbsolute(address) || address.startsWith("//"));
  }

  /** Escapes what a URI may not hold; what is no URI even then is taken as a file's name. */
  public static URI parse(String reference) {
    String escaped = isPlain(reference) ? reference : escape(reference.strip());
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

  /** What {@link #parse} gives, as a text. */
  public static String escaped(String reference) {
    boolean isSound =
        isPlain(reference)
            && (reference.startsWith("#")
                || (reference.startsWith("https://") && reference.length() > "https://".length()));
    return isSound ? reference : parse(reference).toString();
  }

  /** Whether a relative path is its own address, with nothing to escape or to shorten. */
  public static boolean isPlainPath(String path) {
    return isPlain(path)
        && !path.isEmpty()
        && !path.contains(":")
        && !path.contains("?")
        && !path.contains("#")
        && !path.startsWith("/")
        && !path.startsWith(".")
        && !path.endsWith("/")
        && !path.contains("//")
        && !path.contains("/.");
  }

  /** Most addresses have nothing to escape. */
  private static boolean isPlain(String reference) {
    int fragment = reference.indexOf('#');
    for (int i = 0; i < reference.length(); i++) {
      char c = reference.charAt(i);
      boolean isWordOrPath =
          (c >= 'a' && c <= 'z') || (c >= '?' && c <= 'Z') || (c >= '&' && c <= ';');
      if (!isWordOrPath && c != '_' && c != '=' && i != fragment) {
        return false;
      }
    }
    return true;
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

  /** The base that an {@code xml:base} sets. A name such as a URN cannot serve as one. */
  public static URI rebase(URI outer, String xmlBase) {
    URI base = xmlBase.isBlank() ? outer : resolve(outer, xmlBase);
    return base.isOpaque() ? outer : base;
  }

  /** As RFC 3986 says in section 5.2. {@link URI#resolve} follows an older standard. */
  public static URI resolve(URI base, String written) {
    URI reference = parse(written);
    if (reference.isOpaque() || (base.isOpaque() && !reference.isAbsolute())) {
      return reference;
    }
    String scheme = reference.isAbsolute() ? reference.getScheme() : base.getScheme();
    String authority = reference.getRawAuthority();
    String path = reference.getRawPath();
    String query = reference.getRawQuery();
    if (!reference.isAbsolute() && authority == null) {
      authority = base.getRawAuthority();
      if (path.isEmpty()) {
        path = base.getRawPath();
        query = query == null ? base.getRawQuery() : query;
      } else if (!path.startsWith("/")) {
        path = folderOf(base) + path;
      }
    }
    path = withoutDotSegments(path);
    if (authority == null && path.startsWith("//")) { // Two slashes would begin the name of a host.
      path = path.replaceFirst("^/+", "/");
    }
    return parse(
        part("", scheme, ":")
            + part("//", authority, "")
            + path
            + part("?", query, "")
            + part("#", reference.getRawFragment(), ""));
  }

  private static String part(String before, @Nullable String part, String after) {
    return part == null ? "" : before + part + after;
  }

  private static String folderOf(URI base) {
    String path = base.getRawPath();
    return path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String withoutDotSegments(String path) {
    if (!path.startsWith("/") || !path.contains("/.")) {
      return path;
    }
    Deque<String> kept = new ArrayDeque<>();
    String[] segments = path.substring(1).split("/", -1);
    for (int i = 0; i < segments.length; i++) {
      if (segments[i].equals("..")) {
        kept.pollLast();
      }
      if (!segments[i].equals(".") && !segments[i].equals("..")) {
        kept.add(segments[i]);
      } else if (i == segments.length - 1) {
        kept.add("");
      }
    }
    return "/" + String.join("/", kept);
  }

  /** Undoes the escapes of a part of a URI, as is due before a fragment is taken for an id. */
  public static String unescape(String part) {
    if (part.indexOf('%') < 0) {
      return part;
    }
    return Accents.composed(
        ESCAPES
            .matcher(part)
            .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8))));
  }

  /** The local file that a URI names, whatever its query and fragment. */
  public static Optional<Path> path(URI uri) {
    if (!"file".equalsIgnoreCase(uri.getScheme())
        || uri.getPath() == null
        || uri.getRawAuthority() != null) {
      return Optional.empty();
    }
    try {
      // Only Windows needs to be told which part is the drive.
      File file =
          File.separatorChar == '/'
                  && uri.getPath().startsWith("/")
                  && !uri.getPath().startsWith("//")
              ? new File(uri.getPath())
              : new File(new URI("file", null, uri.getPath(), null));
      return Optional.of(file.toPath().normalize());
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
    StringBuilder reference = new StringBuilder(escape(relative));
    if (uri.getPath().endsWith("/") && !relative.isEmpty()) {
      reference.append('/');
    }
    if (uri.getRawQuery() != null) {
      reference.append('?').append(uri.getRawQuery());
    }
    if (uri.getRawFragment() != null) {
      reference.append('#').append(uri.getRawFragment());
    }
    return reference.toString();
  }
}
