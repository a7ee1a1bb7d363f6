package org.oddpress.engine.internal.publisher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.oddpress.engine.internal.messages.Report;

/** Works out from a page template which views, switches and viewer it has. */
final class PageReader {
  private static final Pattern OF_HEADER =
      Pattern.compile(
          "teiHeader|[a-z](Desc|Stmt)\\b|^//(title|info|article-meta|listWit|creation|abstract)\\b");

  /** A view with such a name accompanies the text, and is no way to read it. */
  private static final Pattern COMPANION =
      Pattern.compile("(?is).*(note|comment|komment|regist|metadat|apparat|anmerk).*");

  private static final Pattern NAVIGATION =
      Pattern.compile("breadcrumbs?|toc|(.*-)?(prev|previous|next|nav|navigation)(-.*)?");

  private final Labels labels;
  private final SwitchReader switches;
  private final Report report;

  PageReader(Evaluator evaluator, UnaryOperator<String> translated, Report report) {

    this.labels = new Labels(translated);
    this.switches = new SwitchReader(evaluator, labels, report);
    this.report = report;
  }

  Page read(Element page) {
    List<Element> elements =
        page.select("pb-view").stream().filter(view -> isOfDocument(view, page)).toList();
    Optional<Element> mainElement =
        elements.stream().filter(PageReader::mayBeText).max(Comparator.comparing(PageReader::rank));
    View main = mainElement.map(this::view).orElse(View.TEXT_ALONE);
    List<View> views = new ArrayList<>();
    List<Page.Option> alternatives = new ArrayList<>(List.of(inPlaceOf(main, main)));
    boolean hasMain = false;
    for (Element element : elements) {
      View view = view(element);
      if (element.equals(mainElement.orElse(null))) {
        // The main text comes before any other.
        int firstText = views.stream().map(View::kind).toList().indexOf(View.Kind.TEXT);
        views.add(firstText < 0 ? views.size() : firstText, main);
        hasMain = true;
      } else if (mainElement.isPresent() && isAlternative(element, view, mainElement.get(), main)) {
        alternatives.add(inPlaceOf(main, view));
      } else {
        views.add(view.as(kind(element, view, main)));
      }
    }
    if (!hasMain) {
      views.add(main);
    }
    List<List<Page.Option>> choices = new ArrayList<>();
    if (alternatives.size() > 1) {
      choices.add(alternatives);
    }
    choices.addAll(switches.choices(page));
    return new Page(views, choices, switches.ofClasses(page), viewer(page), main.view());
  }

  /** Some views show another document, and some only help to find one's way on the server. */
  private static boolean isOfDocument(Element view, Element page) {
    Element source =
        page.getElementById(view.attr("src").isEmpty() ? "document1" : view.attr("src"));
    boolean isOfOther =
        source != null && !source.attr("path").isEmpty() && !source.hasAttr("data-template");
    return !isOfOther
        && view.closest("op-block.breadcrumb, op-block.title") == null
        && view.select("pb-param").stream()
            .noneMatch(one -> NAVIGATION.matcher(one.attr("value")).matches());
  }

  private static boolean mayBeText(Element view) {
    return !OF_HEADER.matcher(view.attr("xpath")).find() && !isTitle(view);
  }

  private static boolean isTitle(Element view) {
    return view.closest(".op-title, .breadcrumbs, [id^=title-view]") != null;
  }

  /** The main text is the one that leads the others, and that is shown in no special mode. */
  private static int rank(Element view) {
    int rank = view.attr("view").equals("single") && !view.select("pb-param").isEmpty() ? 0 : 16;
    rank +=
        view.select("pb-param").stream()
                .anyMatch(one -> COMPANION.matcher(one.attr("value")).matches())
            ? 0
            : 8;
    rank += isAside(view) ? 0 : 4;
    rank += view.attr("map").isEmpty() ? 2 : 0;
    return rank + (view.hasAttr("emit") ? 1 : 0);
  }

  private static boolean isAside(Element view) {
    return view.closest("pb-drawer, aside, footer, op-block.after, op-block.before") != null;
  }

  private View view(Element element) {
    Map<String, String> parameters = new TreeMap<>();
    element
        .select("pb-param[name]")
        .forEach(one -> parameters.put(one.attr("name"), one.attr("value")));
    if (!element.attr("odd").isEmpty()) {
      report.warn(
          Labels.position(element),
          "this view is rendered with the document's ODD, and not with '"
              + element.attr("odd")
              + "'; give its rules to that ODD, under a parameter");
    }
    return new View(
        View.Kind.TEXT,
        labels.ofView(element),
        element.attr("xpath").strip(),
        element.attr("map"),
        element.attr("view"),
        parameters,
        element.attr("subscribe"),
        Labels.position(element));
  }

  /** Whether a panel offers the same text in another way. */
  private static boolean isAlternative(Element element, View view, Element mainElement, View main) {
    Element panel = element.closest("pb-panel");
    return panel != null
        && mainElement.closest("pb-panel") != null
        && view.map().isEmpty()
        && view.xpath().equals(main.xpath())
        && !COMPANION.matcher(view.label() + view.parameters().values()).matches();
  }

  private static Page.Option inPlaceOf(View main, View other) {
    return new Page.Option(
        other.label().isEmpty() ? String.join(" ", other.parameters().values()) : other.label(),
        other.parameters().keySet(),
        "",
        view -> view.equals(main) ? other : view);
  }

  private static View.Kind kind(Element element, View view, View main) {
    if (isTitle(element)) {
      return View.Kind.TITLE;
    }
    if (!mayBeText(element)) {
      return View.Kind.METADATA;
    }
    boolean isOtherText =
        !view.map().isEmpty() || !(view.xpath().isEmpty() || view.xpath().equals(main.xpath()));
    boolean isInMode =
        view.view().equals("single") && !view.parameters().isEmpty() && view.xpath().isEmpty();
    // The same text with other parameters is, for example, that of another witness.
    boolean isOtherReading =
        !view.parameters().isEmpty()
            && view.parameters().keySet().equals(main.parameters().keySet());
    boolean accompanies =
        isAside(element)
            || COMPANION
                .matcher(view.label() + view.xpath() + view.parameters().values())
                .matches();
    if (!accompanies && (isOtherReading || (isOtherText && !isInMode))) {
      return View.Kind.TEXT;
    }
    return isInMode ? View.Kind.METADATA : View.Kind.COMPANION;
  }

  private static Page.Viewer viewer(Element page) {
    Element viewer = page.selectFirst("pb-facsimile");
    if (viewer != null) {
      return new Page.Viewer(
          true, viewer.attr("base-uri"), !viewer.attr("type").equals("image"), false);
    }
    return page.selectFirst("pb-tify") == null
        ? Page.Viewer.NONE
        : new Page.Viewer(true, "", true, true);
  }
}
