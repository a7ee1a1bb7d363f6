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
  private static final String DEGREES = "([-+]?\\d{1,3}(?:[.,]\\d+)?)°?(?:\\s?([NSEW]))?";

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
    List<Double> position = position(place.geo);
    return position.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Json.value(
                List.of(
                    position.get(0),
                    position.get(1),
                    place.name.words(),
                    place.address(),
                    Math.max(1, place.documents))));
  }

  /** The latitude and the longitude; none if they cannot be read. */
  static List<Double> position(String geo) {
    Matcher parts = POSITION.matcher(geo);
    if (!parts.matches()) {
      return List.of();
    }
    double latitude =
        Double.parseDouble(parts.group(1).replace(',', '.'))
            * ("S".equals(parts.group(2)) ? -1 : 1);
    double longitude =
        Double.parseDouble(parts.group(3).replace(',', '.'))
            * ("W".equals(parts.group(4)) ? -1 : 1);
    return Math.abs(latitude) > 90 || Math.abs(longitude) > 180
        ? List.of()
        : List.of(latitude, longitude);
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
