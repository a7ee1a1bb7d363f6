package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.files.WholeFile;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.outputs.internal.store.Blob;

/**
 * The folder of a site. It lists the files that oddpress has made, and no other is changed or
 * removed.
 *
 * <p>A new file is written at once, since nothing leads to it yet. One that replaces another waits
 * for {@link #publish}, so that wherever a run is stopped, every link of the site leads somewhere.
 */
final class SiteFolder implements Closeable {
  /** Where everything but the documents and the start page goes. */
  static final String OWN = "oddpress/";

  static final String LIST = ".oddpress-files";
  static final String START = "index.html";

  private final Path root;

  /** Whether this run makes the folder, which then has nothing but what the run puts there. */
  private final boolean isNew;

  private final Set<String> made = ConcurrentHashMap.newKeySet();

  /** The stamps of the files, as the last run has left them and as this one has found them. */
  private final Map<String, Long> left;

  private final Map<String, Long> stamps = new ConcurrentHashMap<>();
  private final Set<String> kept = ConcurrentHashMap.newKeySet();
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Map<String, Blob> waiting = new ConcurrentHashMap<>();
  private @Nullable OutputStream list;

  SiteFolder(Path root, Map<String, Long> left) throws IOException {
    this.root = root.toAbsolutePath().normalize();
    this.isNew = Files.notExists(this.root, LinkOption.NOFOLLOW_LINKS);
    this.left = new ConcurrentHashMap<>(left);
    if (Files.exists(root.resolve(LIST))) {
      made.addAll(FileGate.trustedText(root.resolve(LIST)).lines().toList());
    }
  }

  /** Whether a file is as a record has it. */
  boolean has(String name, String fingerprint) {
    if (isAsLeft(name)) {
      return true;
    }
    Path file = root.resolve(name);
    // An asset is named after its content, and may be large.
    return name.contains(fingerprint)
        ? Files.exists(file)
        : Fingerprints.of(file).equals(fingerprint);
  }

  boolean isAsLeft(String name) {
    return stamp(name).equals(left.get(name));
  }

  Long stamp(String name) {
    Long stamp = stamps.get(name);
    if (stamp == null) {
      stamp = Fingerprints.checksumOfStamp(root.resolve(name));
      stamps.put(name, stamp);
    }
    return stamp;
  }

  boolean hasMade(String name) {
    return made.contains(name) && Files.isRegularFile(root.resolve(name));
  }

  /** Whether a file is one of the site, as a download or the sitemap is. */
  boolean holds(Path file) {
    return file.startsWith(root)
        && made.contains(root.relativize(file).toString().replace(File.separatorChar, '/'));
  }

  /**
   * A script that hands some data to the page, since one that is opened from a disk can load
   * nothing else.
   */
  static byte[] script(String name, Object data) {
    return ("opData(" + Json.value(name) + ",\n" + Json.value(data) + "\n);\n").getBytes(UTF_8);
  }

  byte[] read(String name) {
    try {
      return FileGate.readTrusted(root.resolve(name));
    } catch (IOException e) {
      throw new InputException(
          Position.of(name),
          "this file of the site " + Failures.describe(e) + "; make the site again");
    }
  }

  /** Fails if a name is that of someone else's file. */
  void claim(String name) {
    Path file = root.resolve(name);
    if (!isNew && !made.contains(name) && (file.toFile().exists() || Files.isSymbolicLink(file))) {
      throw new InputException(
          Position.of(FileNames.of(file)),
          "the site needs this name, but oddpress did not make this file and leaves it alone;"
              + " move it, or choose another folder with -o");
    }
  }

  /** Writes a file that is named after its content. It is whole or not there. */
  synchronized void writeAsset(String name, byte[] content) {
    if (kept.contains(name)) {
      return;
    }
    try {
      if (!isSame(name, content)) {
        enter(name);
        replace(name, content);
      }
      noteMade(name);
      kept.add(name);
    } catch (IOException e) {
      throw WholeFile.failure(root.resolve(name), e);
    }
  }

  /** Writes any other file, or leaves it in the store to wait, unless it is as it should be. */
  void write(String name, byte[] content, RecordStore store) {
    Path file = root.resolve(name);
    try {
      if (isSame(name, content)) {
        noteMade(name);
      } else if (name.equals(START) || hasMade(name)) {
        enter(name);
        waiting.put(name, store.addDraft(content));
      } else {
        enter(name);
        create(name, content);
      }
    } catch (IOException e) {
      throw WholeFile.failure(file, e);
    }
  }

  private boolean isSame(String name, byte[] content) throws IOException {
    Path file = root.resolve(name);
    return (!isNew || made.contains(name))
        && file.toFile().length() == content.length
        && Files.isRegularFile(file)
        && Arrays.equals(FileGate.readTrusted(file), content);
  }

  /** A file is listed before it is made, so that an interrupted run leaves none unaccounted for. */
  private void enter(String name) throws IOException {
    claim(name);
    noteMade(name);
  }

  private synchronized void noteMade(String name) throws IOException {
    if (made.add(name)) {
      if (list == null) {
        Path file = Files.createDirectories(root).resolve(LIST);
        list = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
      list.write((name + "\n").getBytes(UTF_8));
      stamps.remove(LIST);
    }
  }

  private void create(String name, byte[] content) throws IOException {
    Path file = root.resolve(name);
    Path folder = requireNonNull(file.getParent());
    if (!folders.contains(folder)) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      folders.add(folder);
    }
    Files.write(file, content, StandardOpenOption.CREATE_NEW);
    stamps.remove(name);
  }

  private void replace(String name, byte[] content) {
    try {
      WholeFile.write(root.resolve(name), content);
      stamps.remove(name);
    } catch (IOException e) {
      throw WholeFile.failure(root.resolve(name), e);
    }
  }

  /** Puts the waiting files in their places, the start page last. */
  void publish(RecordStore store) {
    Blob start = waiting.remove(START);
    waiting.entrySet().parallelStream()
        .forEach(file -> replace(file.getKey(), store.draft(file.getValue())));
    waiting.clear();
    if (start != null) {
      replace(START, store.draft(start));
    }
  }

  /** Removes what earlier runs have made and this one has not, and gives the stamps of the rest. */
  Map<String, Long> keepOnly(Set<String> names) throws IOException {
    close();
    for (String name : made) {
      if (!names.contains(name)) {
        remove(name);
      }
    }
    if (!made.equals(names) || !isAsLeft(LIST)) {
      byte[] lines =
          names.stream().sorted().map(name -> name + "\n").collect(joining()).getBytes(UTF_8);
      if (!isSame(LIST, lines)) {
        replace(LIST, lines);
      }
    }
    made.retainAll(names);
    kept.retainAll(names);
    folders.clear();
    left.clear();
    Stream.concat(names.stream(), Stream.of(LIST))
        .parallel()
        .forEach(name -> left.put(name, stamp(name)));
    return left;
  }

  private void remove(String name) throws IOException {
    Path file = root.resolve(name).normalize();
    stamps.remove(name);
    if (Files.isRegularFile(file) && file.toRealPath().startsWith(root.toRealPath())) {
      Files.delete(file);
      // Deleting a folder fails if there is anything in it.
      Path folder = file.getParent();
      while (folder != null
          && !folder.equals(root)
          && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && folder.toFile().delete()) {
        folder = folder.getParent();
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (list != null) {
      list.close();
      list = null;
    }
  }

  /** A file's name as a link from the root. */
  static String address(String name) {
    return Uris.isPlainPath(name)
        ? name
        : Uris.from(Path.of("").toAbsolutePath(), Path.of(name).toAbsolutePath().toUri());
  }

  /** What leads from a file back to the root. */
  static String rootFrom(String name) {
    return "../".repeat(name.length() - name.replace("/", "").length());
  }
}
