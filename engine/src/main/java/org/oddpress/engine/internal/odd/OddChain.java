package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/**
 * Follows {@code @source} from one ODD to the next. Rendering and schemas both read ODDs through
 * it.
 */
public final class OddChain {
  /** A release of the TEI, which has no processing models to inherit. */
  private static final Pattern TEI_RELEASE =
      Pattern.compile(
          "(?i)tei:.*|(.*/)?p5subset[^/]*\\.xml|https?://(www\\.)?tei-c\\.org/(?!.*simplePrint).*");

  /** Bases so common that editors expect them to be there. */
  private static final Pattern STANDARD_BASE =
      Pattern.compile("(.*/)?(tei_simplePrint|teipublisher)\\.odd");

  private final Processor processor;
  private final FileGate gate;
  private final List<Path> oddPath;
  private final Report report;

  /** The ODDs being read, each the source of the one before. */
  private final List<Path> open = new ArrayList<>();

  public OddChain(Processor processor, FileGate gate, List<Path> oddPath, Report report) {
    this.processor = processor;
    this.gate = gate;
    this.oddPath = oddPath;
    this.report = report;
  }

  public static boolean isTeiRelease(String source) {
    return TEI_RELEASE.matcher(source).matches();
  }

  /** Reads an ODD, and lets {@code use} follow its sources. */
  public <T> T read(Input odd, Function<OddFile, T> use) {
    open.add(odd.path());
    try {
      XmlReader reader = new XmlReader(processor, gate.around(List.of(odd.path())), report);
      return use.apply(new OddFile(reader.read(odd), reader, report));
    } finally {
      open.remove(open.size() - 1);
    }
  }

  /** The ODDs that are being read, the user's own first. */
  public List<Path> open() {
    return List.copyOf(open);
  }

  /**
   * The file that a {@code @source} names. There is none for the built-in ODD, and none for a
   * release of the TEI or a standard base that is not at hand.
   *
   * @param instead for the warning about a missing standard base, says what happens then
   */
  public Optional<Input> locate(String source, XdmNode at, String instead) {
    if (source.isEmpty() || source.equals(FileGate.BUILT_IN)) {
      return Optional.empty();
    }
    Path from = Path.of(Elements.file(at));
    URI written = Uris.resolve(from.toUri(), source);
    List<Path> places = new ArrayList<>(oddPath);
    places.add(requireNonNull(from.getParent()));
    Optional<Path> found =
        gate.around(List.of(from))
            .locate(written)
            .filter(Files::isRegularFile)
            // A base in another folder may share the name of the ODD that customises it.
            .or(() -> NamedOdd.locate(source, places).filter(file -> !isSame(file, from)));
    if (found.isPresent()) {
      refuseCircle(found.get(), at);
      return found.map(Input::of);
    }
    Uris.path(written).ifPresent(gate::note);
    if (!isTeiRelease(source)) {
      String missing = "the source ODD '" + source + "' was not found";
      String remedy = "; put it beside this ODD, or name its folder with --odd-path";
      if (!STANDARD_BASE.matcher(source).matches()) {
        throw new InputException(Positions.of(at), missing + remedy);
      }
      report.warn(at, Positions.of(at), missing + instead + remedy, Position.NOWHERE);
    }
    return Optional.empty();
  }

  private void refuseCircle(Path next, XdmNode at) {
    if (open.stream().anyMatch(file -> isSame(file, next))) {
      String circle =
          Stream.concat(open.stream(), Stream.of(next)).map(FileNames::of).collect(joining(" -> "));
      throw new InputException(
          Positions.of(at),
          "the chain of ODDs runs in a circle: " + circle + "; change one @source");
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
