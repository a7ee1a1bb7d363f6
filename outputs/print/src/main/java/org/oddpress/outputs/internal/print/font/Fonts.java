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
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.internal.files.FileNames;

/** The fonts of one rendering: finds a family by name, and a face for each character. */
public final class Fonts {
  private static final Set<String> GENERIC =
      Set.of("serif", "cursive", "fantasy", "math", "uiserif", "inherit");

  private static final Set<String> WESTERN =
      Set.of("latin", "greek", "cyrillic", "common", "inherited", "unknown");

  private final String textFamily;
  private final List<FontFile> own;
  private final List<DeclaredFont> declared;
  private final Target target;
  private final Map<List<Object>, FontStack> stacks = new HashMap<>();
  private final Map<URI, List<FontFile>> declaredFiles = new HashMap<>();
  private final FontGaps gaps = new FontGaps();

  private record Style(boolean bold, boolean italic) {
    /** How far a face is from this style. A wrong slant is worse than a wrong weight. */
    int distance(boolean isBold, boolean isItalic) {
      return (isBold == bold ? 0 : 40) + (isItalic == italic ? 0 : 50);
    }

    /** The face, made to look like this style where it does not. */
    Font imitatedBy(Face face, boolean isBold, boolean isItalic) {
      return new Font(face, 1, italic && !isItalic, bold && !isBold, false);
    }
  }

  /**
   * Prepares the fonts.
   *
   * @param font the family or the file for the text; empty for the book face
   */
  public Fonts(String font, List<Path> folders, List<DeclaredFont> declared, Target target) {
    this.declared = declared;
    this.target = target;
    this.own = new ArrayList<>(FontFolders.under(folders, Integer.MAX_VALUE));
    String chosen =
        new File(font).isFile() ? addFile(Path.of(font).toAbsolutePath()) : FontFile.key(font);
    boolean isUsable = !font.isEmpty() && family(chosen, new Style(false, false)).isPresent();
    if (!font.isEmpty()
        && !isUsable
        && Stream.of(own, FontFolders.installed())
            .allMatch(files -> named(files, chosen).isEmpty())) {
      throw new InputException(
          Position.NOWHERE,
          "there is no font '"
              + font
              + "' that can be embedded; give --font the name of an installed family or a .ttf,"
              + " .otf or .woff file, or name its folder with --font-dir");
    }
    textFamily = isUsable ? chosen : bookFace();
  }

  /** Returns the file's family. */
  private String addFile(Path file) {
    List<FontFile> inFile = FontFolders.in(file);
    if (inFile.isEmpty()) {
      return "";
    }
    // Its bold and italic are likely to lie beside it.
    String family = inFile.get(0).family;
    own.addAll(0, inFile);
    own.addAll(named(FontFolders.under(List.of(requireNonNull(file.getParent())), 1), family));
    return family;
  }

  private String bookFace() {
    if (BundledFonts.named(BundledFonts.BOOK_FACE, false, false).isPresent()) {
      return BundledFonts.BOOK_FACE;
    }
    gaps.warn(
        "this oddpress was built without npm and so lacks its book face, EB Garamond, and sets"
            + " Liberation Serif; install npm and run 'mvn clean' in the checkout, or choose a"
            + " --font");
    return BundledFonts.WITH_SERIFS.get(0);
  }

  /** Whether the text is set in the face for which the default page is designed. */
  public boolean usesBookFace() {
    return textFamily.equals(BundledFonts.BOOK_FACE);
  }

  /** The faces for a CSS font: the first of its families that is here, then the fallbacks. */
  public synchronized FontStack stack(
      List<String> families, boolean bold, boolean italic, String language, Features features) {
    Style style = new Style(bold, italic);
    return stacks.computeIfAbsent(
        List.of(families, style, language, features),
        unused ->
            new FontStack(
                first(families, style),
                text -> fallback(text, style, language),
                features,
                language,
                gaps));
  }

  private Font first(List<String> families, Style style) {
    for (String written : families) {
      String name = FontFile.key(written);
      Optional<Font> found = family(GENERIC.contains(name) ? textFamily : name, style);
      if (found.isPresent()) {
        return found.get();
      }
    }
    if (families.stream().map(FontFile::key).allMatch(this::isUnknown)) {
      gaps.warn(
          "there is no font '"
              + String.join("', '", families).replace("\"", "")
              + "', which the CSS asks for, so that of the text is used; install it, or name its"
              + " folder with --font-dir");
    }
    return family(textFamily, style).orElseThrow();
  }

  private boolean isUnknown(String name) {
    return named(own, name).isEmpty()
        && named(FontFolders.installed(), name).isEmpty()
        && declared.stream().noneMatch(face -> FontFile.key(face.family()).equals(name));
  }

  private Optional<Font> family(String name, Style style) {
    ToIntFunction<FontFile> unfitness = file -> file.family.equals(name) ? 0 : 1;
    return declared.stream()
        .filter(face -> FontFile.key(face.family()).equals(name))
        .min(Comparator.comparingInt(face -> style.distance(face.bold(), face.italic())))
        .flatMap(face -> load(face, style))
        .or(
            () ->
                closest(named(own, name), style, unfitness)
                    .or(
                        () ->
                            BundledFonts.named(name, style.bold(), style.italic())
                                .flatMap(FontFile::open))
                    .or(() -> closest(named(FontFolders.installed(), name), style, unfitness))
                    .map(face -> style.imitatedBy(face, face.file.bold, face.file.italic)));
  }

  private static List<FontFile> named(List<FontFile> files, String family) {
    return files.stream().filter(file -> file.families.contains(family)).toList();
  }

  private Optional<Font> load(DeclaredFont font, Style style) {
    return closest(declaredFiles.computeIfAbsent(font.file(), this::read), style, file -> 0)
        .map(
            face ->
                style.imitatedBy(
                    face, font.bold() || face.file.bold, font.italic() || face.file.italic));
  }

  private List<FontFile> read(URI file) {
    String fault = "is damaged, or is no TrueType, OpenType or WOFF font; replace the file";
    List<FontFile> fonts = List.of();
    try {
      fonts = FontFile.in(target.read(file));
    } catch (IOException e) {
      fault = String.valueOf(e.getMessage());
    }
    if (fonts.isEmpty()) {
      gaps.warn("the font '" + FileNames.of(file) + "' " + fault);
    }
    return fonts;
  }

  /**
   * A script of its own is best set in a face that is made for it. For a rare letter among Latin,
   * Greek or Cyrillic ones, any face with serifs is better than one without.
   */
  private synchronized Optional<Face> fallback(String characters, Style style, String language) {
    String script = scriptOf(characters.codePointAt(0));
    ToIntFunction<FontFile> unfitness = unfitness(script, language);
    Function<Predicate<FontFile>, Optional<Face>> found =
        test -> {
          Predicate<FontFile> fits = test.and(file -> hasAll(file, characters));
          return closest(own.stream().filter(fits).toList(), style, unfitness)
              .or(
                  () ->
                      closest(
                          FontFolders.installed().stream().filter(fits).toList(),
                          style,
                          unfitness));
        };
    Optional<Face> face = Optional.empty();
    if (!WESTERN.contains(script)) {
      face = found.apply(file -> file.family.contains(script));
    }
    return face.or(() -> bundled(BundledFonts.WITH_SERIFS, characters, style))
        .or(
            () ->
                Character.isLetter(characters.codePointAt(0))
                    ? found.apply(
                        file -> file.family.endsWith("serif") && !file.family.contains("sans"))
                    : Optional.empty())
        .or(() -> bundled(List.of(BundledFonts.WITHOUT_SERIFS), characters, style))
        .or(() -> found.apply(file -> true));
  }

  private static Optional<Face> bundled(List<String> families, String characters, Style style) {
    return Stream.of(style.italic(), false)
        .flatMap(
            italic ->
                families.stream()
                    .flatMap(family -> BundledFonts.named(family, style.bold(), italic).stream()))
        .filter(file -> hasAll(file, characters))
        .findFirst()
        .flatMap(FontFile::open);
  }

  /** Arabic's punctuation belongs to no script for Unicode, but should match its letters. */
  private static String scriptOf(int character) {
    return character >= 0x600 && character < 0x700
        ? "arabic"
        : FontFile.key(Character.UnicodeScript.of(character).name());
  }

  private static boolean hasAll(FontFile file, String characters) {
    return characters.codePoints().allMatch(file::has);
  }

  /**
   * Best is a face made for the script, then one for the language's region, then one with serifs.
   */
  private static ToIntFunction<FontFile> unfitness(String script, String language) {
    String region =
        switch (Letters.languageTag(language)) {
          case "ZHT " -> "tc ";
          case "ZHS " -> "sc ";
          case "KOR " -> "kr ";
          default -> "jp ";
        };
    return file -> {
      String names = String.join(" ", file.families) + " ";
      int penalty = names.contains(script) ? 0 : 400;
      penalty += names.contains(region) ? 0 : 200;
      return penalty
          + (names.matches(".*(serif|mincho|song|naskh).*") ? 0 : 100)
          + (names.contains("ui ") ? 20 : 0);
    };
  }

  /** The best of some fonts that can be used. A better one that cannot be is reported. */
  private Optional<Face> closest(
      List<FontFile> files, Style style, ToIntFunction<FontFile> unfitness) {
    ToIntFunction<FontFile> penalty =
        file ->
            unfitness.applyAsInt(file) + style.distance(file.bold, file.italic) + file.irregularity;
    for (FontFile file : files.stream().sorted(Comparator.comparingInt(penalty)).toList()) {
      if (file.forbidsEmbedding()) {
        gaps.forbidden(file);
      } else if (file.open().isEmpty()) {
        gaps.damaged(file);
      } else {
        return file.open();
      }
    }
    return Optional.empty();
  }

  public FontGaps gaps() {
    return gaps;
  }
}
