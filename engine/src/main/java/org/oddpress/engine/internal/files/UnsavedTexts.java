package org.oddpress.engine.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The texts that are open in an editor. {@link FileGate} gives each in place of its file. Like the
 * file system that they overlie, they are the same for the whole process.
 */
public final class UnsavedTexts {
  private static final Pattern ENCODING =
      Pattern.compile("\\A\uFEFF?<\\?xml\\s[^>]*?(encoding\\s*=\\s*[\"'][^\"'>]*[\"'])");
  private static final Map<Path, Version> TEXTS = new ConcurrentHashMap<>();
  private static final AtomicLong CHANGES = new AtomicLong();

  private record Version(String text, long number) {}

  private UnsavedTexts() {}

  public static void put(Path file, String text) {
    TEXTS.put(key(file), new Version(text, CHANGES.incrementAndGet()));
  }

  /** From now on, the file itself counts again. */
  public static void remove(Path file) {
    TEXTS.remove(key(file));
    CHANGES.incrementAndGet();
  }

  public static Optional<String> text(Path file) {
    return version(file).map(Version::text);
  }

  /** A number that changes with a file's unsaved text; 0 if it has none. */
  public static long stamp(Path file) {
    return version(file).map(Version::number).orElse(0L);
  }

  /** A number that grows with each change to any text. */
  public static long changes() {
    return CHANGES.get();
  }

  /** A text in UTF-8. The encoding that it declares is that of its file, and so is blanked out. */
  public static byte[] encoded(String text) {
    Matcher declared = ENCODING.matcher(text);
    if (!declared.lookingAt() || declared.group(1).matches("(?i).*utf-8.")) {
      return text.getBytes(UTF_8);
    }
    String blanks = declared.group(1).replaceAll("\\S", " ");
    return (text.substring(0, declared.start(1)) + blanks + text.substring(declared.end(1)))
        .getBytes(UTF_8);
  }

  private static Optional<Version> version(Path file) {
    return TEXTS.isEmpty() ? Optional.empty() : Optional.ofNullable(TEXTS.get(key(file)));
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
