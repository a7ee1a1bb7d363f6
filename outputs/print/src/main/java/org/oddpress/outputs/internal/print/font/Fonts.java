package org.oddpress.outputs.internal.print.font;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.internal.files.FileNames;

/** The fonts of one rendering: finds a family by name, and a face for each character. */
public final class Fonts {
  private static final String LIBERATION =
      "/com/mpobjects/jasperreports/fonts/liberation/Liberation";
  private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVu";
  private static final Map<String, String> BUNDLED =
      Map.of(
          "times",
          "Serif",
          "timesnewroman",
          "Serif",
          "liberationserif",
          "Serif",
          "sansserif",
          "Sans",
          "arial",
          "Sans",
          "helvetica",
          "Sans",
          "liberationsans",
          "Sans",
          "monospace",
          "Mono",
          "couriernew",
          "Mono",
          "liberationmono",
          "Mono");
  private static final int MOST_NAMED = 12;

  private final String textFont;
  private final List<FontFile> own;
  private final List<FontFace> declared;
  private final Target target;
  private final Map<List<Object>, Typeface> typefaces = new HashMap<>();
  private final Map<URI, Optional<Face>> declaredFaces = new HashMap<>();
  private final Set<Integer> missing = new TreeSet<>();
  private final Set<String> unshaped = new TreeSet<>();

  /** Read when a character or a family is first missing, which for most texts is never. */
  private static final class Installed {
    static final List<FontFile> FONTS =
        FontFile.under(
            Stream.of(
                    "/usr/share/fonts",
                    "/usr/local/share/fonts",
                    "~/.fonts",
                    "~/.local/share/fonts",
                    "/System/Library/Fonts",
                    "/Library/Fonts",
                    "~/Library/Fonts",
                    "C:/Windows/Fonts",
                    "~/AppData/Local/Microsoft/Windows/Fonts")
                .map(folder -> Path.of(folder.replace("~", System.getProperty("user.home"))))
                .toList());

    private Installed() {}
  }

  public Fonts(String font, List<Path> folders, List<FontFace> declared, Target target) {
    this.declared = declared;
    this.target = target;
    this.own = new ArrayList<>(FontFile.under(folders));
    Path file = new File(font).isFile() ? Path.of(font).toAbsolutePath() : null;
    List<FontFile> inFile = file == null ? List.of() : FontFile.in(file);
    if (file != null && !inFile.isEmpty()) {
      // Its bold and italic are likely to lie beside it.
      own.addAll(0, inFile);
      try (Stream<Path> beside = Files.list(requireNonNull(file.getParent()))) {
        beside
            .filter(other -> other.toString().matches("(?i).*\\.[ot]tf"))
            .sorted()
            .flatMap(other -> FontFile.in(other).stream())
            .filter(other -> other.families.equals(inFile.get(0).families))
            .forEach(own::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    this.textFont =
        inFile.stream()
            .flatMap(first -> first.families.stream())
            .max(Comparator.comparingInt(String::length))
            .orElse(FontFile.key(font));
    if (!font.isEmpty() && family(textFont, false, false).isEmpty()) {
      throw new InputException(
          Position.NOWHERE,
          "there is no font '"
              + font
              + "' that can be embedded; give --font the name of an installed family or a .ttf or"
              + " .otf file, or name its folder with --font-dir");
    }
  }

  /** The faces for a CSS font: the first of its families that is here, then the fallbacks. */
  public synchronized Typeface typeface(
      List<String> families, boolean bold, boolean italic, String language) {
    String region =
        switch (language.split("-")[0]) {
          case "zh" -> language.matches(".*-(Hant|TW|HK).*") ? "tc" : "sc";
          case "ko" -> "kr";
          default -> "jp";
        };
    return typefaces.computeIfAbsent(
        List.of(families, bold, italic, region),
        unused -> {
          List<Face> faces = new ArrayList<>();
          Stream.concat(families.stream().map(FontFile::key), Stream.of("serif"))
              .flatMap(
                  name ->
                      family(
                          name.equals("serif") && !textFont.isEmpty() ? textFont : name,
                          bold,
                          italic)
                          .stream())
              .findFirst()
              .ifPresent(faces::add);
          for (boolean slanted : italic ? List.of(true, false) : List.of(false)) {
            Stream.of("serif", "dejavuserif", "dejavusans")
                .forEach(name -> bundled(name, bold, slanted).ifPresent(faces::add));
          }
          return new Typeface(faces, characters -> search(characters, bold, italic, region), this);
        });
  }

  private Optional<Face> family(String name, boolean bold, boolean italic) {
    return declared.stream()
        .filter(face -> FontFile.key(face.family()).equals(name))
        .min(Comparator.comparingInt(face -> distance(face.bold(), face.italic(), bold, italic)))
        .flatMap(this::load)
        .or(
            () ->
                closest(
                    own.stream().filter(file -> file.families.contains(name)),
                    bold,
                    italic,
                    file -> 0))
        .or(() -> bundled(name, bold, italic))
        .or(
            () ->
                closest(
                    Installed.FONTS.stream().filter(file -> file.families.contains(name)),
                    bold,
                    italic,
                    file -> 0));
  }

  private Optional<Face> load(FontFace face) {
    return declaredFaces.computeIfAbsent(
        face.file(),
        file -> {
          try {
            return Optional.of(Face.of(file.getPath(), target.read(file))).filter(Face::isUsable);
          } catch (IOException e) {
            target.warn(
                Position.NOWHERE, "the font '" + FileNames.of(file) + "' " + e.getMessage());
            return Optional.empty();
          }
        });
  }

  private static Optional<Face> bundled(String name, boolean bold, boolean italic) {
    String style =
        (bold ? "Bold" : "") + (!italic ? "" : name.equals("dejavusans") ? "Oblique" : "Italic");
    if (name.equals("dejavuserif") || name.equals("dejavusans")) {
      return Optional.of(
          Face.bundled(
              DEJAVU
                  + (name.equals("dejavusans") ? "Sans" : "Serif")
                  + (style.isEmpty() ? "" : "-" + style)
                  + ".ttf"));
    }
    return Optional.ofNullable(name.equals("serif") ? "Serif" : BUNDLED.get(name))
        .map(
            kind ->
                Face.bundled(
                    LIBERATION + kind + "-" + (style.isEmpty() ? "Regular" : style) + ".ttf"));
  }

  private synchronized Optional<Face> search(
      String characters, boolean bold, boolean italic, String region) {
    String script = FontFile.key(Character.UnicodeScript.of(characters.codePointAt(0)).name());
    // A face made for the script, in the form of the language's region, with serifs if possible.
    ToIntFunction<FontFile> unfitness =
        file -> {
          String names = String.join(" ", file.families) + " ";
          return (names.contains(script) ? 0 : 40)
              + (names.contains(region + " ") ? 0 : 20)
              + (names.matches(".*(serif|mincho|song).*") ? 0 : 10);
        };
    Predicate<FontFile> hasAll = file -> characters.codePoints().allMatch(file::has);
    return closest(own.stream().filter(hasAll), bold, italic, unfitness)
        .or(() -> closest(Installed.FONTS.stream().filter(hasAll), bold, italic, unfitness));
  }

  private static Optional<Face> closest(
      Stream<FontFile> files, boolean bold, boolean italic, ToIntFunction<FontFile> unfitness) {
    return files
        .sorted(
            Comparator.comparingInt(
                file ->
                    unfitness.applyAsInt(file)
                        + distance(file.bold, file.italic, bold, italic)
                        + file.oddness))
        .toList()
        .stream()
        .map(Face::of)
        .filter(Face::isUsable)
        .findFirst();
  }

  private static int distance(boolean isBold, boolean isItalic, boolean bold, boolean italic) {
    return (isBold == bold ? 0 : 4) + (isItalic == italic ? 0 : 5);
  }

  synchronized void missing(int character) {
    missing.add(character);
  }

  synchronized void unshaped(int character) {
    unshaped.add(Character.UnicodeScript.of(character).name().toLowerCase(Locale.ROOT));
  }

  /** Says which characters and scripts could not be set. */
  public synchronized void reportGaps() {
    if (!missing.isEmpty()) {
      String named =
          missing.stream()
              .limit(MOST_NAMED)
              .map(c -> String.format("%s (U+%04X)", Character.toString(c), c))
              .collect(joining(", "));
      target.warn(
          Position.NOWHERE,
          "no font has "
              + named
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more"
                  : "")
              + ", so a box is printed instead; install a font that has them, or name its folder"
              + " with --font-dir");
    }
    if (!unshaped.isEmpty()) {
      target.warn(
          Position.NOWHERE,
          "this Java cannot shape text, so letters do not join and marks may be out of place ("
              + String.join(", ", unshaped)
              + "); install fontconfig and FreeType, or a full Java runtime");
    }
  }
}
