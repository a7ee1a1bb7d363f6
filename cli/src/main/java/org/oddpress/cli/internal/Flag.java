package org.oddpress.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The options of the command line. Their order is that of the help, and decides nothing else. */
enum Flag {
  ODD("", "FILE", "The ODD. Default: the one that the document names, else the built-in one"),
  OUT(
      "o",
      "PATH",
      "The result, or a folder for several. Without it, one result goes to standard output"),
  TO(
      "t",
      "FORMAT",
      "web, print, plain, epub, markdown, docx or latex. Default: by the ending of -o, else web"),
  PARAM("p", "NAME=VALUE", "An entry of $parameters, such as view=diplomatic"),
  CSS("", "FILE", "A stylesheet that wins over the ODD's"),
  WORDS("", "FILE", "Generated words of your own, or in a further language"),
  IMAGES(
      "",
      "PATTERN",
      "Where the facsimiles are: a URL, a IIIF service or a path, with {name} for the name of"
          + " each"),
  SELECT("", "XPATH", "Render only this part of the document"),
  BOOK("", "", "Bind all the inputs into one book, with contents and indexes"),
  FRAGMENT("", "", "Write the HTML of the text alone, with no page around it"),
  FOR("", "NAME,...", "The values of @output to match, in place of the format's own"),
  PAPER(
      "",
      "SIZE",
      "A4, A5, B5, letter, or WxH such as 155x235 or 6x9in. Default: A5; for Word A4; for LaTeX"
          + " B5"),
  FONT("", "NAME", "The typeface of the text on paper, as a family or, for print, a font file"),
  FONT_DIR("", "DIR", "For print: one more folder of fonts"),
  LINE_NUMBERS("", "", "On paper, number every fifth line, also where there is no apparatus"),
  REFERENCE_DOC("", "FILE", "For Word: a file or a template whose styles and page are taken"),
  ODD_PATH("", "DIR", "One more place to look for an ODD that a document or a @source names"),
  NO_BASE("", "", "Never put the built-in ODD under the given one"),
  DIALECT("", "NAME", "tei or publisher. Default: detected from the ODD"),
  VAR("", "PREFIX:NAME=VALUE", "A variable for the ODD's expressions"),
  MODULE("", "PREFIX=FILE", "An XQuery library module for the ODD's expressions"),
  MAP("", "URI=DIR", "A folder that stands for a database path such as /db/apps/x"),
  CATALOG(
      "", "FILE", "An XML catalog. A catalog.xml beside the document or the ODD needs no naming"),
  ALLOW("", "DIR", "One more folder that inputs may read from"),
  PORT("", "N", "The port to listen on; 0 for any. Default: 8642, or another if that is taken"),
  NO_OPEN("", "", "Do not open a browser"),
  EDITOR(
      "",
      "LINK",
      "What opens a line: a link or a command, with {file}, {line} and {column}. Default: VS Code"),
  STDIO("", "", "Speak on standard input and output, as is done without it too"),
  P5("", "FILE", "The TEI source, p5subset.xml. Default: the release in the cache"),
  FETCH("", "", "Download the release of the TEI that the ODD names into the cache"),
  VAULT("", "URL", "A mirror of the TEI's vault of releases, for --fetch"),
  CACHE("", "DIR", "Where releases and generated schemas are kept. Default: ~/.cache/oddpress"),
  TITLE(
      "",
      "TEXT",
      "The name of the site or the book. Default: that of the front page, the series or the"
          + " folder"),
  HOME("", "FILE", "A document that is the site's front page"),
  BASE_URL(
      "", "URL", "The site's address on the web, for citations, canonical links and a sitemap"),
  DOWNLOADS("", "KINDS", "Offer each document as any of xml, pdf and epub. Default: none"),
  TILES("", "URL", "A server of map tiles, with {z}, {x} and {y}. Without it there is no map"),
  DEPTH(
      "", "N", "How many levels of division get pages of their own. Default: as the length needs"),
  SPLIT("", "HOW", "division, or page for one web page for each page of the source"),
  TEMPLATE("", "FILE", "The HTML around every page, with {{body}} and other slots in it"),
  PRINT_TEMPLATE("", "", "Write the standard template to standard output, to start your own from"),
  STRICT("", "", "Let a warning fail the run"),
  QUIET("q", "", "Show errors only"),
  JSON("", "", "Write messages as JSON Lines"),
  DEBUG("", "", "Show a stack trace with an error"),
  HELP("h", "", "Show this help");

  /** The options that every command takes. */
  static final List<Flag> GENERAL = List.of(STRICT, QUIET, JSON, DEBUG, HELP);

  /** The options that say where the ODD and other files are found. */
  static final List<Flag> READING = List.of(ODD, ODD_PATH, MAP, CATALOG, ALLOW);

  /** The options that change what the ODD's rules make of a document, in any format. */
  static final List<Flag> RENDERING =
      List.of(PARAM, CSS, WORDS, IMAGES, SELECT, FOR, NO_BASE, DIALECT, VAR, MODULE);

  static final List<Flag> PRINTING = List.of(PAPER, FONT, FONT_DIR, LINE_NUMBERS);
  static final List<Flag> TEI_SOURCE = List.of(P5, FETCH, VAULT, CACHE);
  static final List<Flag> SERVER = List.of(PORT, NO_OPEN, EDITOR);
  static final List<Flag> SITE_LAYOUT =
      List.of(TITLE, HOME, BASE_URL, DOWNLOADS, TILES, DEPTH, SPLIT, TEMPLATE);

  final String letter;
  final String argument;
  final String meaning;

  Flag(String letter, String argument, String meaning) {
    this.letter = letter;
    this.argument = argument;
    this.meaning = meaning;
  }

  static Optional<Flag> named(String name) {
    return Arrays.stream(values()).filter(flag -> flag.longName().equals(name)).findFirst();
  }

  String longName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String toString() {
    return "--" + longName();
  }
}
