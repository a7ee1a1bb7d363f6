package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmValue;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.messages.Report;

/**
 * Opens a page template with all that it includes. Of the template language of Jinks it knows
 * conditions, inclusions and settings, which is what decides whether a view is on the page.
 */
final class Templates {
  /** On the element that holds the content of one file: the file's name. */
  static final String FILE = "op-file";

  private static final int DEEPEST = 4;
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---json(.*?)---");
  private static final Pattern TAG =
      Pattern.compile("(?s)\\[%\\s*(\\w+)!?\\s*(.*?)\\s*%]|\\[\\[(.*?)]]|\\[#.*?#]");
  private static final Pattern SETTING =
      Pattern.compile("\\s*\\$(context|features|defaults)(\\?[\\w-]+)+\\s*");
  private static final Pattern TRANSFORM =
      Pattern.compile(
          "(?s)\\s*page:transform\\([^,]*,\\s*map\\s*\\{\\s*\"([\\w-]+)\"\\s*:\\s*\"([\\w-]+)\"\\s*}[^/]*");

  private final Profiles profiles;
  private final FileGate gate;
  private final Evaluator evaluator;
  private final Report report;
  private Settings context;

  Templates(Profiles profiles, FileGate gate, Evaluator evaluator, Report report) {
    this.profiles = profiles;
    this.gate = gate;
    this.evaluator = evaluator;
    this.report = report;
    this.context =
        evaluator.json("{\"doc\": {\"view\": \"\"}}", Position.NOWHERE).over(profiles.settings());
  }

  /** Nothing if the application has no such template. */
  Optional<Element> open(String name) {
    Optional<Path> file =
        profiles.file("templates/pages/" + name).or(() -> profiles.file("templates/" + name));
    if (file.isEmpty()) {
      return Optional.empty();
    }
    Matcher front = FRONT_MATTER.matcher(text(file.get()));
    if (front.find()) {
      Position position = Position.of(FileNames.of(file.get()));
      try {
        context = evaluator.json(front.group(1), position).over(context);
      } catch (InputException e) {
        report.warn(
            position,
            "the settings at its top are not used, since they are not correct JSON; mend them");
      }
    }
    Element page = parse(file.get(), 0);
    // The features of other profiles add their parts to every page.
    context.texts("templating/use").stream()
        .distinct()
        .forEach(
            blocks -> profiles.file(blocks).ifPresent(found -> page.appendChild(parse(found, 1))));
    return Optional.of(page);
  }

  private String text(Path file) {
    try {
      return gate.text(file.toUri());
    } catch (IOException e) {
      report.warn(Position.of(FileNames.of(file)), "the template " + e.getMessage());
      return "";
    }
  }

  private Element parse(Path file, int depth) {
    String text = FRONT_MATTER.matcher(text(file)).replaceFirst(front -> lineEnds(front.group()));
    Document parsed = Jsoup.parse(expanded(text), "", Parser.xmlParser().setTrackPosition(true));
    Element holder = new Element("div").attr(FILE, FileNames.of(file));
    holder.appendChildren(List.copyOf(parsed.childNodes()));
    for (Element include : holder.select("[data-template$=:include][data-template-path]")) {
      profiles
          .file(include.attr("data-template-path"))
          .filter(unused -> depth < DEEPEST)
          .ifPresent(found -> include.prependChild(parse(found, depth + 1)));
    }
    return holder;
  }

  private static String lineEnds(String text) {
    return text.replaceAll("[^\n]", "");
  }

  /** The state of one condition. */
  private enum Branch {
    TAKEN,
    NOT_YET,
    DONE
  }

  /** Lines stay where they are, so that messages can name them. */
  private String expanded(String text) {
    StringBuilder html = new StringBuilder();
    Deque<Branch> open = new ArrayDeque<>();
    int end = 0;
    for (Matcher tag = TAG.matcher(text); tag.find(); end = tag.end()) {
      boolean isShown = open.stream().allMatch(Branch.TAKEN::equals);
      String before = text.substring(end, tag.start());
      html.append(isShown ? before : lineEnds(before));
      String keyword = requireNonNullElse(tag.group(1), "");
      String rest = requireNonNullElse(tag.group(2), "");
      switch (keyword) {
        case "if" -> open.push(holds(rest) ? Branch.TAKEN : Branch.NOT_YET);
        case "elif", "else" -> {
          boolean isOpen = open.poll() == Branch.NOT_YET;
          Branch next = keyword.equals("else") || holds(rest) ? Branch.TAKEN : Branch.NOT_YET;
          open.push(isOpen ? next : Branch.DONE);
        }
        case "endif" -> open.poll();
        default ->
            html.append(isShown ? markup(keyword, rest, requireNonNullElse(tag.group(3), "")) : "");
      }
      html.append(lineEnds(tag.group()));
    }
    return html.append(text.substring(end)).toString();
  }

  /** A block becomes an element with its name as a class, which tells where its views stand. */
  private String markup(String keyword, String rest, String expression) {
    Matcher transform = TRANSFORM.matcher(expression);
    if (transform.matches()) {
      return "<pb-view view='single' class='op-title'><pb-param name='%s' value='%s'/></pb-view>"
          .formatted(transform.group(1), transform.group(2));
    }
    if (SETTING.matcher(expression).matches()) {
      return escaped(evaluate("string(" + expression + ")"));
    }
    return switch (keyword) {
      case "template" -> "<op-block class='" + escaped(rest) + "'>";
      case "endtemplate" -> "</op-block>";
      case "include" ->
          "<div data-template='lib:include' data-template-path='"
              + escaped(rest.replaceAll("[\"']", ""))
              + "'/>";
      default -> "";
    };
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("'", "&#39;")
        .replace("\"", "&quot;");
  }

  /** Jinks takes any map or array with members for true. */
  private boolean holds(String condition) {
    return evaluate(
            "let $value := (" + condition + ") return $value[1] instance of function(*) or $value")
        .equals("true");
  }

  private String evaluate(String expression) {
    XdmValue value =
        evaluator.attempt(
            "let $context := $parameters?argument, $features := $context?features,"
                + " $defaults := $context?defaults return "
                + expression,
            context.map());
    return value.isEmptySequence() ? "" : value.itemAt(0).getStringValue();
  }
}
