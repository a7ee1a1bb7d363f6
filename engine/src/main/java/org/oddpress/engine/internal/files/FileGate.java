package org.oddpress.engine.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.limits.Limits;

/**
 * The one way in which files are opened. A file that an input names must lie in the allowed
 * folders; one that the user or oddpress itself names may lie anywhere. A gate never changes: each
 * method that allows more gives a new one.
 *
 * <p>The message of an {@link IOException} about an address completes a sentence that begins with
 * it.
 */
public final class FileGate {
  /** The scheme of the files that come with oddpress. */
  public static final String BUILT_IN = "oddpress";

  private final Sandbox sandbox;
  private final Map<String, Path> mappings;
  private final List<Path> catalogs;
  private final Consumer<Path> observer;
  private @Nullable Catalog catalog;

  private FileGate(
      Sandbox sandbox, Map<String, Path> mappings, List<Path> catalogs, Consumer<Path> observer) {
    this.sandbox = sandbox;
    this.mappings = mappings;
    this.catalogs = catalogs;
    this.observer = observer;
  }

  /** Allows the working folder, and the folders that stand for database paths or URLs. */
  public static FileGate of(Map<String, Path> mappings) {
    Sandbox sandbox = Sandbox.EMPTY.with(List.of(Path.of(""))).with(mappings.values());
    return new FileGate(sandbox, mappings, List.of(), unused -> {});
  }

  private FileGate in(Sandbox other) {
    return new FileGate(other, mappings, catalogs, observer);
  }

  public FileGate with(Collection<Path> folders) {
    return in(sandbox.with(folders));
  }

  /** Allows the folder of each file, and the git checkout that it lies in. */
  public FileGate around(Collection<Path> files) {
    return with(Sandbox.surroundings(files));
  }

  /**
   * Allows what lies around the files of an ODD. If a document has chosen it, that is only for its
   * looks: a stranger's file could otherwise name any ODD on this machine, and then read the
   * edition beside that.
   */
  public FileGate aroundOdd(@Nullable Input odd, Collection<Path> files) {
    boolean isChosenByDocument = odd != null && odd.isNamedByDocument();
    return isChosenByDocument
        ? in(sandbox.withLooksFrom(Sandbox.surroundings(files)))
        : around(files);
  }

  /** What the expressions in a file may read: an ODD's own always reach what lies around it. */
  public FileGate forExpressionsIn(URI file) {
    if (sandbox.forLooks().isEmpty()) {
      return this;
    }
    return in(sandbox.widenedTo(Sandbox.surroundings(Uris.path(file).stream().toList())));
  }

  /** Adds XML catalogs, and allows their folders. */
  public FileGate withCatalogs(List<Path> files) {
    return new FileGate(sandbox, mappings, files.stream().map(Sandbox::real).toList(), observer)
        .around(files);
  }

  /** Tells one more observer of each file that is asked for, be it there or not. */
  public FileGate observedBy(Consumer<Path> another) {
    return new FileGate(sandbox, mappings, catalogs, observer.andThen(another));
  }

  /** Tells nobody of the files that are asked for. */
  public FileGate unobserved() {
    return new FileGate(sandbox, mappings, catalogs, unused -> {});
  }

  /** Tells the observers of a file that is read by other means. */
  public void note(Path file) {
    observer.accept(file);
  }

  /** The catalogs that were named, then each {@code catalog.xml} in the allowed folders. */
  private synchronized Catalog catalog() {
    if (catalog == null) {
      List<Path> files = new ArrayList<>(catalogs);
      sandbox.roots().stream()
          .map(root -> root.resolve("catalog.xml"))
          .filter(Files::isRegularFile)
          .forEach(files::add);
      // The catalogs themselves are read without catalogs, or looking one up would never end.
      FileGate plain = in(sandbox);
      plain.catalog = Catalog.NONE;
      catalog = Catalog.of(files, plain);
    }
    return catalog;
  }

  /** The local place that a URI stands for, whether or not it exists or may be read. */
  public Optional<Path> locate(URI uri) {
    return new Addresses(mappings, this::catalog).locate(uri);
  }

  public Optional<URI> locatePublicId(String id) {
    return catalog().forPublicId(id);
  }

  /** The existing, readable file or folder that a URI stands for. */
  public Path existing(URI uri) throws IOException {
    Optional<Path> located = locate(uri);
    boolean isMapped = !located.equals(Uris.path(uri));
    if (Addresses.isDatabasePath(uri) && !isMapped && located.filter(Files::exists).isEmpty()) {
      throw new IOException(
          "is a database path that no local file stands for; use --map /db/PATH=FOLDER");
    }
    if (located.isEmpty()) {
      throw new Refused(
          "is not a local file, and oddpress reads nothing from the network; keep a copy and name"
              + " that, or use --map URL=FOLDER");
    }
    Path path = located.get();
    note(path);
    if (!Files.exists(path)) {
      throw new FileNotFoundException(
          isMapped
              ? "stands for " + FileNames.of(path) + ", which does not exist"
              : "does not exist");
    }
    return allowed(path);
  }

  /** The same path, if it may be read. */
  public Path allowed(Path path) throws IOException {
    if (!sandbox.allows(path)) {
      Path real = Sandbox.real(path);
      throw new Refused(
          "lies outside the folders that may be read; add --allow "
              + (Files.isDirectory(real) ? real : real.getParent()));
    }
    return path;
  }

  /** Reads what an input names. */
  public byte[] read(URI uri) throws IOException {
    if (BUILT_IN.equals(uri.getScheme())) {
      return builtIn(uri);
    }
    Path file = existing(uri);
    if (!Files.isRegularFile(file)) {
      throw new IOException("is not a file");
    }
    try {
      return readTrusted(file);
    } catch (IOException e) {
      throw new IOException(Failures.describe(e), e);
    }
  }

  /** Reads a stylesheet or a module. */
  public String text(URI uri) throws IOException {
    return TextFiles.tolerantly(read(uri));
  }

  /** Opens a file that the user or oddpress itself has named, or its unsaved text in an editor. */
  public static InputStream openTrusted(Path file) throws IOException {
    Optional<String> unsaved = UnsavedTexts.text(file);
    if (unsaved.isPresent()) {
      return new ByteArrayInputStream(UnsavedTexts.encoded(unsaved.get()));
    }
    // Files.newInputStream asks a pipe for its position, and fails.
    boolean isPipe = !Files.isRegularFile(file) && Files.exists(file) && !Files.isDirectory(file);
    return isPipe
        ? new BufferedInputStream(new FileInputStream(file.toFile()))
        : Files.newInputStream(file);
  }

  /**
   * Opens a file of the cache to read and write it; nothing if that fails, or another run has it
   * open.
   */
  public static Optional<FileChannel> openForOneRun(Path file) throws IOException {
    FileChannel channel;
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } catch (IOException e) {
      return Optional.empty();
    }
    try {
      if (channel.tryLock() != null) {
        return Optional.of(channel);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // Then it cannot be told whether the file is in use.
    }
    channel.close();
    return Optional.empty();
  }

  /** A file that is gone when it is closed. */
  public static FileChannel openTemporary() throws IOException {
    return FileChannel.open(
        Files.createTempFile("oddpress", ""),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  public static byte[] readTrusted(Path file) throws IOException {
    try (InputStream in = openTrusted(file)) {
      return Limits.read(in);
    }
  }

  public static String trustedText(Path file) throws IOException {
    return TextFiles.tolerantly(readTrusted(file));
  }

  /** A program with behaviours of its own can do without the library that has the built-in ODD. */
  public static boolean hasBuiltInOdd() {
    return FileGate.class.getResource("/org/oddpress/odd/oddpress.odd") != null;
  }

  /** Reads a file that comes with oddpress. */
  public static byte[] builtIn(URI uri) throws IOException {
    String name = String.valueOf(uri.getPath());
    try (InputStream in =
        name.contains("..")
            ? null
            : FileGate.class.getResourceAsStream("/org/oddpress/odd" + name)) {
      if (in == null) {
        throw new FileNotFoundException(
            "is not on the class path; add the oddpress-behaviours library");
      }
      return in.readAllBytes();
    }
  }

  /** A file that may well exist, but is not to be read. */
  public static final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    Refused(String message) {
      super(message);
    }
  }
}
