package org.oddpress.engine.internal.xml;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.Limits;

/**
 * The folders that inputs may read from, and the one way to read them. The message of every {@link
 * IOException} from here completes a sentence that begins with the file's name.
 */
public final class Folders {
  /** The scheme of the files that come with oddpress. */
  public static final String BUILT_IN = "oddpress";

  /** What a look is made of, as against what an edition says. */
  private static final Pattern OF_LOOKS =
      Pattern.compile("(?is).*\\.(css|xq\\w*|[ot]tf|woff2?|png|jpe?g|gif|svg|webp)");

  private final List<Path> roots;

  /** The folders from which only stylesheets, modules, fonts and images may be read. */
  private final List<Path> forLooks;

  private final Map<String, Path> mappings;

  private final List<Path> catalogs;
  private final Consumer<Path> observer;
  private @Nullable Catalog catalog;

  private Folders(
      List<Path> roots,
      List<Path> forLooks,
      Map<String, Path> mappings,
      List<Path> catalogs,
      Consumer<Path> observer) {
    this.catalogs = catalogs;
    this.observer = observer;
    this.roots = roots;
    this.forLooks = forLooks;
    this.mappings = mappings;
  }

  /** The working folder, and the folders that stand for database paths or URLs. */
  public static Folders of(Map<String, Path> mappings) {
    return new Folders(List.of(), List.of(), mappings, List.of(), unused -> {})
        .with(List.of(Path.of("")))
        .with(mappings.values());
  }

  public Folders with(Collection<Path> folders) {
    return new Folders(joined(roots, folders), forLooks, mappings, catalogs, observer);
  }

  private static List<Path> joined(List<Path> known, Collection<Path> more) {
    return Stream.concat(known.stream(), more.stream().map(Folders::real)).distinct().toList();
  }

  /** These folders, telling of each file that is asked for, be it there or not. */
  public Folders observedBy(Consumer<Path> another) {
    return new Folders(roots, forLooks, mappings, catalogs, observer.andThen(another));
  }

  /** Adds XML catalogs, and their folders. */
  public Folders withCatalogs(List<Path> files) {
    return new Folders(
            roots, forLooks, mappings, files.stream().map(Folders::real).toList(), observer)
        .around(files);
  }

  /** Asks the catalogs that were named, then each {@code catalog.xml} in these folders. */
  synchronized Optional<URI> inCatalog(String identifier) {
    if (catalog == null) {
      // While they are being read, they stand for nothing.
      catalog = new Catalog(List.of(), this);
      catalog =
          new Catalog(
              Stream.concat(
                      catalogs.stream(),
                      roots.stream()
                          .map(root -> root.resolve("catalog.xml"))
                          .filter(Files::isRegularFile))
                  .toList(),
              this);
    }
    return catalog.find(identifier);
  }

  /** Tells the observers of a file that is read by other means. */
  public void note(Path file) {
    observer.accept(file);
  }

  /** Adds the folder of each file, and the git checkout that it lies in. */
  public Folders around(Collection<Path> files) {
    return with(surroundings(files));
  }

  /**
   * Adds what lies around the files of an ODD. If a document has chosen it, that is only for its
   * looks: a stranger's file could otherwise name any ODD on this machine, and then read the
   * edition beside that.
   */
  public Folders aroundOdd(@Nullable Input odd, Collection<Path> files) {
    return odd != null && odd.isNamedByDocument()
        ? new Folders(roots, joined(forLooks, surroundings(files)), mappings, catalogs, observer)
        : around(files);
  }

  /** What the expressions in a file may read: an ODD's own always reach what lies around it. */
  public Folders forExpressionsIn(URI file) {
    return forLooks.isEmpty()
        ? this
        : with(
            surroundings(Uris.path(file).stream().toList()).stream()
                .map(Folders::real)
                .filter(forLooks::contains)
                .toList());
  }

  private static List<Path> surroundings(Collection<Path> files) {
    List<Path> folders = new ArrayList<>();
    for (Path file : files) {
      for (Path folder :
          Arrays.asList(file.toAbsolutePath().normalize().getParent(), real(file).getParent())) {
        Path checkout = folder;
        while (checkout != null && !Files.exists(checkout.resolve(".git"))) {
          checkout = checkout.getParent();
        }
        Stream.of(folder, checkout).filter(Objects::nonNull).forEach(folders::add);
      }
    }
    return folders;
  }

  /** Adds those of the values that are the name of a file or a folder. */
  public Folders withThoseNamedIn(Collection<String> values) {
    return with(values.stream().map(File::new).filter(File::exists).map(File::toPath).toList());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** The local place that a URI stands for, whether or not it exists or may be read. */
  public Optional<Path> locate(URI uri) {
    Optional<Path> local = Uris.path(uri);
    String name = local.isPresent() ? uri.getPath() : withoutDatabase(uri.toString());
    return mappings.entrySet().stream()
        .sorted(Comparator.comparing(mapping -> -mapping.getKey().length()))
        .flatMap(
            mapping -> {
              String prefix = withoutDatabase(mapping.getKey()).replaceFirst("/+$", "");
              return (name + "/").startsWith(prefix + "/")
                  ? Stream.of(
                      Path.of(mapping.getValue().toString(), name.substring(prefix.length()))
                          .toAbsolutePath()
                          .normalize())
                  : Stream.empty();
            })
        .findFirst()
        .or(() -> local.map(Folders::asSpelled).filter(Files::exists))
        .or(
            () ->
                BUILT_IN.equals(uri.getScheme())
                    ? Optional.empty()
                    : inCatalog(uri.toString()).flatMap(Uris::path))
        .or(() -> local);
  }

  /** A name with accents may be stored composed or, by way of macOS, decomposed. */
  private static Path asSpelled(Path file) {
    if (Files.exists(file) || file.toString().chars().allMatch(c -> c < 0x80)) {
      return file;
    }
    Path folder = asSpelled(requireNonNull(file.getParent()));
    return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
        .map(form -> folder.resolve(Normalizer.normalize(String.valueOf(file.getFileName()), form)))
        .filter(Files::exists)
        .findFirst()
        .orElse(file);
  }

  private static String withoutDatabase(String uri) {
    return uri.replaceFirst("^xmldb:exist://[^/]*", "");
  }

  /** The existing, readable file or folder that a URI stands for. */
  public Path existing(URI uri) throws IOException {
    Optional<Path> located = locate(uri);
    if (withoutDatabase(uri.toString()).replaceFirst("^file:/*", "/").startsWith("/db/")
        && located.equals(Uris.path(uri))
        && located.filter(Files::exists).isEmpty()) {
      throw new IOException(
          "is a database path that no local file stands for; use --map /db/PATH=FOLDER");
    }
    Path path =
        located.orElseThrow(
            () ->
                new Refused(
                    "is not a local file, and oddpress reads nothing from the network; keep a copy"
                        + " and name that, or use --map URL=FOLDER"));
    note(path);
    if (!Files.exists(path)) {
      throw new FileNotFoundException(
          located.equals(Uris.path(uri))
              ? "does not exist"
              : "stands for " + Positions.name(path) + ", which does not exist");
    }
    return allowed(path);
  }

  /** The same path, if it may be read. */
  public Path allowed(Path path) throws IOException {
    Path real = real(path);
    if (roots.stream().noneMatch(real::startsWith)
        && !(forLooks.stream().anyMatch(real::startsWith)
            && OF_LOOKS.matcher(real.toString()).matches())) {
      throw new Refused(
          "lies outside the folders that may be read; add --allow "
              + (Files.isDirectory(real) ? real : real.getParent()));
    }
    return path;
  }

  public byte[] read(URI uri) throws IOException {
    if (BUILT_IN.equals(uri.getScheme())) {
      return builtIn(uri);
    }
    Path file = existing(uri);
    if (!Files.isRegularFile(file)) {
      throw new IOException("is not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Limits.read(in);
    } catch (IOException e) {
      throw new IOException(describe(e), e);
    }
  }

  /** Reads a stylesheet or a module. */
  public String text(URI uri) throws IOException {
    return TextFiles.tolerantly(read(uri));
  }

  private static byte[] builtIn(URI uri) throws IOException {
    String name = String.valueOf(uri.getPath());
    try (InputStream in =
        name.contains("..")
            ? null
            : Folders.class.getResourceAsStream("/org/oddpress/odd" + name)) {
      if (in == null) {
        throw new FileNotFoundException(
            "is not on the class path; add the oddpress-behaviours library");
      }
      return in.readAllBytes();
    }
  }

  /** A file that may well exist, but is not to be read. */
  static final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    Refused(String message) {
      super(message);
    }
  }

  /** Why a file could not be opened, in words that follow its name. */
  public static String describe(IOException e) {
    if (e instanceof Limits.TooLarge) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof NoSuchFileException) {
      return "does not exist; check the name and the folder";
    }
    if (e instanceof AccessDeniedException) {
      return "may not be read; check its permissions";
    }
    return "cannot be read: " + e.getMessage();
  }
}
