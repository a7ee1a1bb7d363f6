package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.NamedOdd;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Uris;

/** What a {@code @source} can name, and where that is looked for. */
public final class OddSources {
  /** A release of the TEI, which has no processing models to inherit. */
  private static final Pattern TEI_RELEASE =
      Pattern.compile(
          "(?i)tei:.*|(.*/)?p5subset[^/]*\\.xml|https?://(www\\.)?tei-c\\.org/(?!.*simplePrint).*");

  /** Bases so common that editors expect them to be there. */
  private static final Pattern STANDARD_BASE =
      Pattern.compile("(.*/)?(tei_simplePrint|teipublisher)\\.odd");

  private OddSources() {}

  public static boolean isTeiRelease(String source) {
    return TEI_RELEASE.matcher(source).matches();
  }

  public static boolean isStandardBase(String source) {
    return STANDARD_BASE.matcher(source).matches();
  }

  public static Optional<Path> locate(
      String source, Path from, List<Path> oddPath, Folders folders) {
    List<Path> places = new ArrayList<>(oddPath);
    places.add(requireNonNull(from.getParent()));
    return folders
        .locate(Uris.resolve(from.toUri(), source))
        .filter(Files::isRegularFile)
        // A base in another folder may share the name of the ODD that customises it.
        .or(() -> NamedOdd.locate(source, places).filter(file -> !isSame(file, from)));
  }

  public static void refuseCircle(List<Path> chain, Path next, Position position) {
    if (chain.stream().anyMatch(file -> isSame(file, next))) {
      throw new InputException(
          position,
          "the chain of ODDs runs in a circle: "
              + Stream.concat(chain.stream(), Stream.of(next))
                  .map(Positions::name)
                  .collect(joining(" -> "))
              + "; change one @source");
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }
}
