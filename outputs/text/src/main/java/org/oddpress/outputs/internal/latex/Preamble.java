package org.oddpress.outputs.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.copy.PaperSettings;

/** The start of a LaTeX file: its class, its packages, its fonts and its macros. */
final class Preamble {
  private static final String USUAL_FONT = "Noto Serif";

  /** The packages in the order that they must be loaded in. */
  private static final List<String> PACKAGES =
      Spaces.tokens(
          "unicode-math graphicx xcolor ulem array longtable booktabs endnotes imakeidx hyperref"
              + " reledmac reledpar");

  /** A command, and the package that has it. */
  private static final Map<String, String> HOMES =
      Map.of(
          "\\textcolor", "xcolor",
          "\\uline", "ulem",
          "\\uuline", "ulem",
          "\\dotuline", "ulem",
          "\\sout", "ulem",
          "\\ULset", "ulem",
          "\\newcolumntype", "array",
          "\\endnote", "endnotes",
          "\\index", "imakeidx");

  private final LatexFile file;
  private final PaperSettings settings;
  private final List<String> lines = new ArrayList<>();

  Preamble(LatexFile file, PaperSettings settings) {
    this.file = file;
    this.settings = settings;
  }

  /** Names each package that some source needs. */
  static void packagesFor(String source, Consumer<String> needed) {
    HOMES.forEach(
        (command, home) -> {
          if (source.contains(command)) {
            needed.accept(home);
          }
        });
  }

  String source() {
    String chosen = Escapes.fontName(settings.font());
    List<String> languageFonts =
        file.languages.fonts(chosen.isEmpty() ? USUAL_FONT : chosen, file.macros);
    if (file.languages.hasRightToLeft()) {
      file.macros.use("\\opRightToLeft");
    }
    if (file.macros.packages().contains("reledmac")) {
      file.macros.use("\\opNotesUnderLayers");
      if (file.languages.hasRightToLeft()) {
        file.macros.use("\\opLayersRightToLeft");
      }
    }
    lines.add("% Made by oddpress. Run xelatex or lualatex on this file four times.");
    addPackages();
    lines.addAll(file.languages.loading());
    addSettings();
    lines.add("");
    lines.add("\\makeatletter");
    lines.addAll(file.macros.general());
    lines.add("\\makeatother");
    lines.add("");
    addFonts(chosen);
    lines.addAll(languageFonts);
    lines.addAll(file.fonts.loading());
    lines.add("");
    lines.addAll(file.macros.own());
    return String.join("\n", lines).replace("\\makeatletter\n\\makeatother\n\n", "").strip() + "\n";
  }

  private boolean isTwoSided() {
    return file.isBook() || file.macros.packages().contains("reledpar");
  }

  private void addPackages() {
    String options = isTwoSided() ? "[twoside]" : "";
    lines.add(
        file.isBook()
            ? "\\documentclass[openany]{book}"
            : "\\documentclass" + options + "{article}");
    String paper =
        "paperwidth="
            + Tex.number(settings.width())
            + "mm,paperheight="
            + Tex.number(settings.height())
            + "mm";
    String margin = Tex.number(settings.width() / 9) + "mm";
    lines.add(
        "\\usepackage["
            + paper
            + ",scale={0.7,0.78},centering,marginparwidth="
            + margin
            + "]{geometry}");
    lines.add("\\usepackage{polyglossia}");
    for (String name : PACKAGES) {
      if (name.equals("hyperref") || file.macros.packages().contains(name)) {
        lines.add("\\usepackage" + optionsOf(name) + "{" + name + "}");
      }
    }
  }

  private String optionsOf(String name) {
    return switch (name) {
      case "ulem" -> "[normalem]";
      case "hyperref" -> "[hidelinks,hyperfootnotes=false]";
      case "reledmac" -> "[" + file.apparatus.series() + ",noend,noeledsec,noledgroup]";
      default -> "";
    };
  }

  private void addSettings() {
    String title = Escapes.plain(Titles.name(file.copy.flow()));
    String authors = Escapes.plain(String.join("; ", Titles.creators(file.copy.flow())));
    lines.add("\\hypersetup{pdftitle={" + title + "},pdfauthor={" + authors + "}}");
    // The numbers of divisions are a part of their headings.
    lines.add(
        "\\pagestyle{plain} \\setcounter{secnumdepth}{-1} \\emergencystretch=3em \\r"
            + "aggedbottom \\linespread{1.1}");
    if (file.isBook()) {
      lines.add("\\counterwithout{footnote}{chapter}");
    }
    if (file.macros.packages().contains("reledmac")) {
      String margins =
          isTwoSided()
              ? "\\linenummargin{inner} \\sidenotemargin{outer}"
              : "\\linenummargin{left} \\sidenotemargin{right}";
      lines.add(
          margins
              + " \\Xafterrule{3pt} \\Xnumberonlyfirstinline \\Xlinerangeseparator{\\textendash}");
      lines.addAll(file.apparatus.arrangements());
      if (file.copy.metadata("op-lines").contains("page")) {
        lines.add("\\lineation{page}");
      }
    }
    if (file.macros.packages().contains("reledpar")) {
      // A page that is fuller would push its last line over to the facing one.
      lines.add("\\setRlineflag{} \\setgoalfraction{0.8}");
    }
    lines.addAll(file.indexes.declarations());
  }

  /** Quotation marks and dashes are as the edition has them, so TeX's ligatures are off. */
  private void addFonts(String chosen) {
    lines.add("\\defaultfontfeatures[\\rmfamily,\\sffamily]{}");
    lines.add("\\ifluatex\\defaultfontfeatures{Renderer=HarfBuzz}\\fi");
    lines.add(
        chosen.isEmpty()
            ? ifInstalled("\\setmainfont", USUAL_FONT)
            : "\\setmainfont{" + chosen + "}");
    if (file.macros.packages().contains("unicode-math")) {
      lines.add("\\setmathfont[Scale=MatchLowercase]{latinmodern-math.otf}");
    }
    String own = String.join("", file.macros.own()) + file.out;
    if (own.contains("\\sffamily") || own.contains("\\textsf")) {
      lines.add(ifInstalled("\\setsansfont", "Noto Sans"));
    }
    if (own.contains("\\ttfamily") || own.contains("\\texttt")) {
      lines.add(ifInstalled("\\setmonofont", "Noto Sans Mono"));
    }
  }

  private static String ifInstalled(String command, String font) {
    return "\\IfFontExistsTF{"
        + font
        + "}{"
        + command
        + "{"
        + font
        + "}}{"
        + command
        + "{FreeSerif}}";
  }
}
