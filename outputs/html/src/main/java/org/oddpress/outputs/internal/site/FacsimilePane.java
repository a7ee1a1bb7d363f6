package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.html.HtmlText;

/** The pane that shows the pictures of a document's source beside the text, page after page. */
final class FacsimilePane {
  private final Facsimiles facsimiles;
  private final SiteWords words;

  /** The picture that the last web page ended on. */
  private Facsimiles.@Nullable Picture open;

  FacsimilePane(Facsimiles facsimiles, SiteWords words) {
    this.facsimiles = facsimiles;
    this.words = words;
  }

  /**
   * The pane of the next web page; nothing if that has no pictures. It begins with the one that the
   * page's first words are on, and the script changes that as the reader scrolls.
   */
  Optional<HtmlText> next(List<Node> part) {
    if (facsimiles.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, Facsimiles.Picture> shown = new LinkedHashMap<>();
    Nodes.forEach(
        part,
        node -> {
          if (node instanceof Text text) {
            if (shown.isEmpty() && open != null && !text.isBlank()) {
              shown.put(open.number(), open);
            }
          } else if (!node.traits().attributes().isEmpty()) {
            facsimiles
                .at(node)
                .ifPresent(
                    picture -> {
                      open = picture;
                      shown.putIfAbsent(picture.number(), picture);
                    });
          }
        });
    facsimiles.loose().forEach(picture -> shown.put(picture.number(), picture));
    List<Facsimiles.Picture> pictures = new ArrayList<>(shown.values());
    if (!facsimiles.hasPages()) {
      pictures.sort(Comparator.comparingInt(Facsimiles.Picture::number));
    }
    return pictures.isEmpty() ? Optional.empty() : Optional.of(html(pictures));
  }

  private HtmlText html(List<Facsimiles.Picture> pictures) {
    HtmlText html = new HtmlText();
    html.start(
        "aside",
        SiteHtml.attributes(
            "class", "op-facsimile-pane",
            "aria-label", words.get("facsimile"),
            "data-pictures",
                Json.value(pictures.stream().map(FacsimilePane::json).toList()).toString(),
            "data-words",
                words
                    .json(
                        "facsimile",
                        "previous",
                        "next",
                        "site-zoom-in",
                        "site-zoom-out",
                        "site-whole",
                        "site-close")
                    .toString()));
    Facsimiles.Picture first = pictures.get(0);
    // This is for a reader with no script. A manifest has no one image.
    String preview =
        first.preview().replaceFirst("/info\\.json$", "/full/!1200,1200/0/default.jpg");
    if (!preview.matches("(?is).*(manifest.*|\\.json)")) {
      html.start(
          "a",
          Map.of("href", first.image().replaceFirst("/info\\.json$", "/full/max/0/default.jpg")));
      html.start(
          "img",
          SiteHtml.attributes("src", preview, "alt", words.get("facsimile"), "loading", "lazy"));
      html.markup("</a>");
    }
    html.element("p", Map.of(), Spaces.shortened(first.label(), 80));
    return html.markup("</aside>");
  }

  private static Json json(Facsimiles.Picture picture) {
    List<Json> zones =
        picture.zones().stream()
            .map(
                zone ->
                    Json.of(
                        "number", zone.number(), "points", zone.points(), "extent", zone.extent()))
            .toList();
    return Json.of(
        "number",
        picture.number(),
        "image",
        picture.image(),
        "preview",
        picture.preview(),
        "canvas",
        picture.canvas(),
        "label",
        picture.label(),
        "zones",
        zones);
  }
}
