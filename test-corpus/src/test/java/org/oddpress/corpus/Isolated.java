package org.oddpress.corpus;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/** Runs a checker whose libraries clash with the product's. */
final class Isolated {
  private Isolated() {}

  /** The tests' class path, less the product and the jars whose path has this in it. */
  static ClassLoader without(String part) {
    return of(
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry -> !entry.replace('\\', '/').contains(part) && !entry.contains("oddpress-"))
            .map(Path::of)
            .toList());
  }

  static ClassLoader of(List<Path> jars) {
    URL[] urls = new URL[jars.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = jars.get(i).toUri().toURL();
      }
    } catch (MalformedURLException e) {
      throw new AssertionError(e);
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  static <T> T run(ClassLoader loader, Callable<T> work) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return work.call();
    } catch (Exception e) {
      throw new AssertionError(e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
