package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.outputs.internal.html.HtmlText;

/**
 * The place for a map, which the script draws. A site has none unless it is given a server of
 * tiles.
 */
final class PlaceMap {
  private static final String DEGREES = "([-+]?\\d{1,3}(?:[.,]\\d+)?)";

  /** A latitude and a longitude, with points or commas for decimals. */
  private static final Pattern POSITION =
      Pattern.compile(DEGREES + "\\s*[,;\\s]\\s*" + DEGREES + "(\\s.*)?");

  private PlaceMap() {}

  /** The places' data are a file of their own, since there may be thousands. */
  static String ofAll(List<Registers.Entry> places, SitePages pages) {
    List<Json> points = places.stream().flatMap(place -> point(place).stream()).toList();
    if (points.isEmpty() || pages.settings.tiles().isEmpty()) {
      return "";
    }
    pages.data("map", points);
    return html("", pages);
  }

  static String of(Registers.Entry place, SitePages pages) {
    return pages.settings.tiles().isEmpty()
        ? ""
        : point(place).map(point -> html(point.toString(), pages)).orElse("");
  }

  private static Optional<Json> point(Registers.Entry place) {
    Matcher position = POSITION.matcher(place.geo);
    if (!position.matches()) {
      return Optional.empty();
    }
    double latitude = Double.parseDouble(position.group(1).replace(',', '.'));
    double longitude = Double.parseDouble(position.group(2).replace(',', '.'));
    return Math.abs(latitude) > 90 || Math.abs(longitude) > 180
        ? Optional.empty()
        : Optional.of(
            Json.value(
                List.of(
                    latitude,
                    longitude,
                    place.name.words(),
                    place.address(),
                    place.mentions.size())));
  }

  private static String html(String point, SitePages pages) {
    HtmlText html = new HtmlText();
    html.element(
        "div",
        SiteHtml.attributes(
            "class",
            "op-map",
            "role",
            "region",
            "aria-label",
            pages.words.get("site-map"),
            "hidden",
            "",
            "data-tiles",
            pages.settings.tiles(),
            "data-point",
            point,
            "data-words",
            pages.words.json("site-zoom-in", "site-zoom-out", "site-close").toString()),
        "");
    return html.toString();
  }
}
