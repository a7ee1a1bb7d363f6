package org.oddpress.engine.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folders that inputs may read from.
 *
 * @param forLooks those from which only stylesheets, modules, fonts and images may be read
 */
record Sandbox(List<Path> roots, List<Path> forLooks) {
  static final Sandbox EMPTY = new Sandbox(List.of(), List.of());

  private static final Pattern OF_LOOKS =
      Pattern.compile("(?is).*\\.(css|xq\\w*|[ot]tf|woff2?|png|jpe?g|gif|svg|webp)");

  Sandbox with(Collection<Path> folders) {
    return new Sandbox(joined(roots, folders), forLooks);
  }

  Sandbox withLooksFrom(Collection<Path> folders) {
    return new Sandbox(roots, joined(forLooks, folders));
  }

  /** Opens fully those of the folders that are open for looks. */
  Sandbox widenedTo(Collection<Path> folders) {
    return with(folders.stream().map(Sandbox::real).filter(forLooks::contains).toList());
  }

  private static List<Path> joined(List<Path> known, Collection<Path> more) {
    return Stream.concat(known.stream(), more.stream().map(Sandbox::real)).distinct().toList();
  }

  boolean allows(Path file) {
    Path real = real(file);
    return roots.stream().anyMatch(real::startsWith)
        || (forLooks.stream().anyMatch(real::startsWith)
            && OF_LOOKS.matcher(real.toString()).matches());
  }

  /** The folder of each file, and the git checkout that it lies in. */
  static List<Path> surroundings(Collection<Path> files) {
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

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
