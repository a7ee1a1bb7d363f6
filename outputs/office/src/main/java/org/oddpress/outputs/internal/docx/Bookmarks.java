package org.oddpress.outputs.internal.docx;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.files.Fingerprints;

/** The bookmarks of a Word file. */
final class Bookmarks {
  /** What Word takes as a name. */
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,39}");

  private static final int LONGEST_STEM = 30;
  private static final int DIGITS = 6;

  private final Map<String, String> names = new HashMap<>();

  /** In small letters, since Word does not tell capitals from them. */
  private final Set<String> taken = new HashSet<>();

  private int last;

  /** The name for an id. It is the same in any file, so that other documents can link to it. */
  static String usualName(String id) {
    String name = id.indexOf('_') < 0 ? id.replace('-', '_') : id;
    return NAME.matcher(name).matches() ? name : withDigits(id);
  }

  private static String withDigits(String id) {
    String stem = id.replaceAll("[^A-Za-z0-9]", "_").replaceFirst("^(?![A-Za-z])", "id");
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
        + "_"
        + Fingerprints.of(id).substring(0, DIGITS);
  }

  String name(String id) {
    return names.computeIfAbsent(
        id,
        unused -> {
          String name = usualName(id);
          return taken.add(name.toLowerCase(Locale.ROOT)) ? name : withDigits(id);
        });
  }

  /** Writes a bookmark around what some work writes. */
  void around(String name, Xml xml, Runnable content) {
    int id = ++last;
    xml.empty("w:bookmarkStart", "w:id", id, "w:name", name);
    content.run();
    xml.empty("w:bookmarkEnd", "w:id", id);
  }
}
