package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.files.WholeFile;
import org.oddpress.engine.internal.text.Json;

/**
 * The folder of a site. It lists the files that oddpress has made, and no other is changed or
 * removed.
 */
final class SiteFolder {
  /** Where everything but the documents and the start page goes. */
  static final String OWN = "oddpress/";

  static final String LIST = ".oddpress-files";

  private final Path root;
  private final Set<String> made = new HashSet<>();

  SiteFolder(Path root) throws IOException {
    this.root = root.toAbsolutePath().normalize();
    if (Files.exists(root.resolve(LIST))) {
      made.addAll(read(LIST).lines().toList());
    }
  }

  boolean has(String name, String fingerprint) {
    Path file = root.resolve(name);
    // An asset is named after its content, and may be large.
    return name.contains(fingerprint)
        ? Files.exists(file)
        : Fingerprints.of(file).equals(fingerprint);
  }

  String stamp(String name) {
    return Fingerprints.stamp(root.resolve(name));
  }

  synchronized boolean hasMade(String name) {
    return made.contains(name) && Files.isRegularFile(root.resolve(name));
  }

  /** Whether a file is one of the site, as a download or the sitemap is. */
  boolean holds(Path file) {
    return file.startsWith(root)
        && made.contains(root.relativize(file).toString().replace(java.io.File.separatorChar, '/'));
  }

  /**
   * A script that hands some data to the page, since one that is opened from a disk can load
   * nothing else.
   */
  static byte[] script(String name, Object data) {
    return ("opData(" + Json.value(name) + ",\n" + Json.value(data) + "\n);\n").getBytes(UTF_8);
  }

  String read(String name) throws IOException {
    return FileGate.trustedText(root.resolve(name));
  }

  /** Writes a file unless it is as it should be, and returns its fingerprint. */
  String write(String name, byte[] content) {
    Path file = root.resolve(name);
    try {
      boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
      boolean same =
          Files.isRegularFile(file)
              && Files.size(file) == content.length
              && Arrays.equals(FileGate.readTrusted(file), content);
      synchronized (this) {
        if (exists && !same && !made.contains(name)) {
          throw new InputException(
              Position.of(FileNames.of(file)),
              "the site needs this name, but oddpress did not make this file and leaves it alone;"
                  + " move it, or choose another folder with -o");
        }
        // It is listed first, so that an interrupted run leaves no file unaccounted for.
        if (made.add(name)) {
          Files.writeString(
              Files.createDirectories(root).resolve(LIST),
              name + "\n",
              StandardOpenOption.CREATE,
              StandardOpenOption.APPEND);
        }
      }
      if (!same) {
        WholeFile.write(file, content);
      }
      return Fingerprints.of(content);
    } catch (IOException e) {
      throw WholeFile.failure(file, e);
    }
  }

  /** Removes what earlier runs have made and this one has not. */
  void keepOnly(Set<String> names) throws IOException {
    for (String name : made) {
      Path file = root.resolve(name).normalize();
      if (!names.contains(name)
          && Files.isRegularFile(file)
          && file.toRealPath().startsWith(root.toRealPath())) {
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
    String list = names.stream().sorted().map(name -> name + "\n").collect(joining());
    if (!Files.exists(root.resolve(LIST)) || !read(LIST).equals(list)) {
      WholeFile.write(root.resolve(LIST), list.getBytes(UTF_8));
    }
  }

  /** A file's name as a link from the root. */
  static String address(String name) {
    return Uris.from(Path.of("").toAbsolutePath(), Path.of(name).toAbsolutePath().toUri());
  }

  /** What leads from a file back to the root. */
  static String rootFrom(String name) {
    return "../".repeat((int) name.chars().filter(c -> c == '/').count());
  }
}
