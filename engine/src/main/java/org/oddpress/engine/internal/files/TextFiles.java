package org.oddpress.engine.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a file that is not XML into its characters. */
public final class TextFiles {
  private static final Pattern CSS_CHARSET = Pattern.compile("@charset\\s*[\"']([\\w.:-]+)[\"']");

  private TextFiles() {}

  /**
   * A text that is to be shown, so that nothing may be guessed.
   *
   * @param encoding empty for UTF-8, or UTF-16 if there is a byte-order mark
   * @throws IOException with words that follow the file's name
   */
  public static String exactly(byte[] bytes, String encoding) throws IOException {
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    Charset unnamed = wide ? StandardCharsets.UTF_16 : UTF_8;
    Charset charset;
    try {
      charset = encoding.isEmpty() ? unnamed : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new Undecodable("cannot be read, since the encoding '" + encoding + "' is unknown");
    }
    String text = new String(bytes, charset);
    if (Decoding.firstBadByte(bytes, charset, text) >= 0) {
      throw new Undecodable(
          "is not in "
              + charset
              + " at line "
              + (text.substring(0, text.indexOf('\uFFFD')) + " ").lines().count()
              + "; save it as UTF-8, or name its real encoding, such as windows-1252");
    }
    return cleaned(text);
  }

  /**
   * A stylesheet, a module or settings, where one old accent in a comment must not stop the run.
   * What is not Unicode is read as its {@code @charset} says, or else as windows-1252.
   */
  public static String tolerantly(byte[] bytes) {
    try {
      return exactly(bytes, "");
    } catch (IOException e) {
      String western = new String(bytes, Charset.forName("windows-1252"));
      Matcher declared = CSS_CHARSET.matcher(western);
      try {
        return declared.lookingAt() ? exactly(bytes, declared.group(1)) : cleaned(western);
      } catch (IOException again) {
        return cleaned(western);
      }
    }
  }

  private static String cleaned(String text) {
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
  }

  /** A file that is there, but not in the encoding that it should have. */
  public static final class Undecodable extends IOException {
    private static final long serialVersionUID = 1;

    Undecodable(String message) {
      super(message);
    }
  }
}
