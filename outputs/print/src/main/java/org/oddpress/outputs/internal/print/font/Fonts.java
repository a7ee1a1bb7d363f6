package org.oddpress.outputs.internal.print.font;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final String textFont;
  private final List<FontFile> own;
  private final List<DeclaredFont> declared;
  private final Target target;
  private final Map<List<Object>, FontStack> stacks = new HashMap<>();
  private final Map<URI, Optional<Face>> declaredFaces = new HashMap<>();
  private final FontGaps gaps = new FontGaps();

  /** The system's fonts, which are read only when a character or a family is first missing. */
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
                .toList(),
            Integer.MAX_VALUE);

    private Installed() {}
  }

  public Fonts(String font, List<Path> folders, List<DeclaredFont> declared, Target target) {
    this.declared = declared;
    this.target = target;
    this.own = new ArrayList<>(FontFile.under(folders, Integer.MAX_VALUE));
    List<FontFile> inFile =
        new File(font).isFile() ? FontFile.in(Path.of(font).toAbsolutePath()) : List.of();
    if (!inFile.isEmpty()) {
      // Its bold and italic are likely to lie beside it.
      own.addAll(0, inFile);
      FontFile.under(List.of(requireNonNull(inFile.get(0).path.getParent())), 1).stream()
          .filter(other -> other.index < 0 && other.families.equals(inFile.get(0).families))
          .forEach(own::add);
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
  public synchronized FontStack stack(
      List<String> families, boolean bold, boolean italic, String language) {
    String region =
        switch (language.split("-")[0]) {
          case "zh" -> language.matches(".*-(Hant|TW|HK).*") ? "tc" : "sc";
          case "ko" -> "kr";
          default -> "jp";
        };
    return stacks.computeIfAbsent(
        List.of(families, bold, italic, region),
        unused ->
            new FontStack(
                faces(families, bold, italic), text -> search(text, bold, italic, region), gaps));
  }

  private List<Face> faces(List<String> families, boolean bold, boolean italic) {
    List<Face> faces = new ArrayList<>();
    Stream.concat(families.stream().map(FontFile::key), Stream.of("serif"))
        .map(name -> name.equals("serif") && !textFont.isEmpty() ? textFont : name)
        .flatMap(name -> family(name, bold, italic).stream())
        .findFirst()
        .ifPresent(faces::add);
    for (boolean slanted : italic ? List.of(true, false) : List.of(false)) {
      Stream.of("serif", "dejavuserif", "dejavusans")
          .forEach(name -> bundled(name, bold, slanted).ifPresent(faces::add));
    }
    return faces;
  }

  private Optional<Face> family(String name, boolean bold, boolean italic) {
    Predicate<FontFile> isNamed = file -> file.families.contains(name);
    return declared.stream()
        .filter(face -> FontFile.key(face.family()).equals(name))
        .min(Comparator.comparingInt(face -> distance(face.bold(), face.italic(), bold, italic)))
        .flatMap(this::load)
        .or(() -> closest(own.stream().filter(isNamed), bold, italic, file -> 0))
        .or(() -> bundled(name, bold, italic))
        .or(() -> closest(Installed.FONTS.stream().filter(isNamed), bold, italic, file -> 0));
  }

  private Optional<Face> load(DeclaredFont face) {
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
    String family =
        switch (name) {
          case "serif", "times", "timesnewroman", "liberationserif" -> LIBERATION + "Serif";
          case "sansserif", "arial", "helvetica", "liberationsans" -> LIBERATION + "Sans";
          case "monospace", "couriernew", "liberationmono" -> LIBERATION + "Mono";
          case "dejavuserif" -> DEJAVU + "Serif";
          case "dejavusans" -> DEJAVU + "Sans";
          default -> "";
        };
    String style = bold ? "-Bold" : "-";
    if (italic) {
      style += name.equals("dejavusans") ? "Oblique" : "Italic";
    } else if (!bold) {
      style = family.startsWith(DEJAVU) ? "" : "-Regular";
    }
    return family.isEmpty() ? Optional.empty() : Optional.of(Face.bundled(family + style + ".ttf"));
  }

  private synchronized Optional<Face> search(
      String characters, boolean bold, boolean italic, String region) {
    String script = FontFile.key(Character.UnicodeScript.of(characters.codePointAt(0)).name());
    // Best is a face made for the script, then one for the language's region, then one with serifs.
    ToIntFunction<FontFile> unfitness =
        file -> {
          String names = String.join(" ", file.families) + " ";
          int penalty = names.contains(script) ? 0 : 40;
          penalty += names.contains(region + " ") ? 0 : 20;
          return penalty + (names.matches(".*(serif|mincho|song).*") ? 0 : 10);
        };
    Predicate<FontFile> hasAll = file -> characters.codePoints().allMatch(file::has);
    return closest(own.stream().filter(hasAll), bold, italic, unfitness)
        .or(() -> closest(Installed.FONTS.stream().filter(hasAll), bold, italic, unfitness));
  }

  private static Optional<Face> closest(
      Stream<FontFile> files, boolean bold, boolean italic, ToIntFunction<FontFile> unfitness) {
    ToIntFunction<FontFile> penalty =
        file ->
            unfitness.applyAsInt(file)
                + distance(file.bold, file.italic, bold, italic)
                + file.irregularity;
    return files
        .sorted(Comparator.comparingInt(penalty))
        .map(Face::of)
        .filter(Face::isUsable)
        .findFirst();
  }

  private static int distance(boolean isBold, boolean isItalic, boolean bold, boolean italic) {
    int byWeight = isBold == bold ? 0 : 4;
    return isItalic == italic ? byWeight : byWeight + 5;
  }

  public FontGaps gaps() {
    return gaps;
  }
}
