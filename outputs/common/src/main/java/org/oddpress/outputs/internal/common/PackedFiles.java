package org.oddpress.outputs.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The stylesheets, scripts and templates that come with the outputs. */
public final class PackedFiles {
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  private PackedFiles() {}

  public static byte[] bytes(String name) {
    String path = name.startsWith("/") ? name : "/org/oddpress/outputs/" + name;
    try (InputStream in = requireNonNull(PackedFiles.class.getResourceAsStream(path), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return TEXTS.computeIfAbsent(name, unused -> new String(bytes(name), UTF_8));
  }
}
