package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Uris;

/** The pictures of one document's source, and the zones on them. */
final class Facsimiles {
  /** On the node at which a page of the source begins: the address of its image. */
  static final String IMAGE = "data-facsimile";

  /** On the same node: the number of its picture. */
  static final String PICTURE = "data-picture";

  /** On a node that transcribes a zone: the zone's number. */
  static final String ZONE = "data-zone";

  /**
   * One picture. Addresses are from the document's pages.
   *
   * @param image an image, a IIIF service or a manifest
   * @param canvas what names its canvas in a manifest; may be empty
   */
  record Picture(
      int number, String image, String preview, String canvas, String label, List<Zone> zones) {}

  /** An outline, and the corners of the whole picture in the same units if they are known. */
  record Zone(int number, Picture picture, List<Double> points, List<Double> extent) {}

  /** The first image of a document that is not found, and how many there are. */
  record Missing(String name, Position position, int count) {}

  private final Assets assets;
  private final Target target;
  private final String root;
  private final String manifest;
  private final Map<String, Optional<Picture>> byAddress = new LinkedHashMap<>();
  private final List<Picture> pictures = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();
  private final Map<Long, Zone> zonesByText = new HashMap<>();
  private final Map<Long, Picture> byPage = new HashMap<>();
  private @Nullable Missing missing;

  Facsimiles(Facts facts, Assets assets, Target target, String root) {
    this.assets = assets;
    this.target = target;
    this.root = root;
    this.manifest =
        facts.first(Fact.Kind.MANIFEST).map(Fact::value).filter(Facsimiles::isOnWeb).orElse("");
    facts
        .of(Fact.Kind.PAGE)
        .forEach(page -> ofPage(page).ifPresent(picture -> byPage.put(page.element(), picture)));
    facts.of(Fact.Kind.IMAGE).forEach(this::picture);
    facts.of(Fact.Kind.ZONE).forEach(this::addZone);
    if (pictures.isEmpty() && !manifest.isEmpty()) {
      add(manifest, manifest, "", "");
    }
  }

  private static boolean isOnWeb(String address) {
    return address.matches("(?is)https?://.*");
  }

  private Optional<Picture> ofPage(Fact page) {
    boolean namesCanvas = page.value().isEmpty() || page.value().contains("/canvas");
    if (manifest.isEmpty() || !namesCanvas) {
      return picture(page);
    }
    String canvas = page.value().isEmpty() ? page.text("label") : page.value();
    return canvas.isEmpty()
        ? Optional.empty()
        : Optional.of(add(manifest, manifest, canvas, page.text("label")));
  }

  /** The first of a fact's images that the site can show. */
  private Optional<Picture> picture(Fact fact) {
    if (fact.value().isEmpty()) {
      return Optional.empty();
    }
    Optional<Picture> picture = byAddress.get(fact.value());
    if (picture == null) {
      picture =
          fact.all("value").stream().flatMap(address -> shown(address, fact).stream()).findFirst();
      byAddress.put(fact.value(), picture);
      if (picture.isEmpty() && !hasUnknownPrefix(fact.value()) && !isOnWeb(fact.value())) {
        missing =
            missing == null
                ? new Missing(fact.value(), fact.position(), 1)
                : new Missing(missing.name(), missing.position(), missing.count() + 1);
      }
    }
    return picture;
  }

  private static boolean hasUnknownPrefix(String address) {
    return Uris.isAbsolute(address) && !address.startsWith("file:") && !isOnWeb(address);
  }

  private Optional<Picture> shown(String address, Fact fact) {
    String label = fact.text("label");
    if (hasUnknownPrefix(address)) {
      target.warn(
          fact.position(),
          "the facsimile is not shown, since nothing says what '"
              + address.substring(0, address.indexOf(':') + 1)
              + "' stands for; declare it with a prefixDef in the header");
      return Optional.empty();
    }
    if (!isOnWeb(address)) {
      return assets
          .facsimile(address, fact.position())
          .map(copy -> add(root + copy.file(), root + copy.preview(), "", label));
    }
    if (address.matches("(?is).*\\.(tiff?|pdf)")) {
      target.warn(
          fact.position(),
          "browsers cannot show a TIFF or a PDF from the web as a facsimile; name a JPEG or a IIIF"
              + " service, or keep a copy of the TIFF");
      return Optional.empty();
    }
    String[] parts = Uris.parse(address).toString().split("#", 2);
    return Optional.of(
        add(parts[0], parts[0], parts.length > 1 ? Uris.unescape(parts[1]) : "", label));
  }

  private Picture add(String image, String preview, String canvas, String label) {
    Picture picture =
        new Picture(pictures.size(), image, preview, canvas, label, new ArrayList<>());
    pictures.add(picture);
    return picture;
  }

  private void addZone(Fact fact) {
    List<Double> points = numbers(fact.all("points"));
    if (points.size() < 6) {
      target.warn(
          fact.position(),
          "this zone is not shown on its image, because its coordinates are faulty; give it numbers"
              + " in @ulx, @uly, @lrx and @lry, or three @points or more");
    } else {
      picture(fact)
          .ifPresent(
              picture -> {
                Zone zone = new Zone(zones.size(), picture, points, numbers(fact.all("extent")));
                zones.add(zone);
                picture.zones().add(zone);
                fact.subjects().forEach(text -> zonesByText.putIfAbsent(text, zone));
              });
    }
  }

  /** None if any is no number. */
  private static List<Double> numbers(List<String> texts) {
    boolean areNumbers =
        texts.stream().allMatch(text -> text.matches("-?\\d{1,9}(\\.\\d+)?(E-?\\d)?"));
    return areNumbers ? texts.stream().map(Double::valueOf).toList() : List.of();
  }

  /** Only what the site has checked may reach the pane, and nothing from a template. */
  static Traits unmarked(Traits traits) {
    if (traits.attributes().isEmpty()) {
      return traits;
    }
    Map<String, String> attributes = new LinkedHashMap<>(traits.attributes());
    boolean changed =
        attributes
            .keySet()
            .removeIf(name -> Set.of(IMAGE, PICTURE, ZONE).contains(name.toLowerCase(Locale.ROOT)));
    return changed ? traits.withAttributes(attributes) : traits;
  }

  /** The traits of an element's first node, with the picture that begins there and its zone. */
  Traits marked(Traits traits) {
    Traits marked = traits;
    Picture picture = byPage.get(traits.element().id());
    if (picture != null) {
      marked =
          marked
              .withAttribute(IMAGE, picture.image())
              .withAttribute(PICTURE, String.valueOf(picture.number()));
    }
    Zone zone = zonesByText.get(traits.element().id());
    return zone == null ? marked : marked.withAttribute(ZONE, String.valueOf(zone.number()));
  }

  /** The picture that a marked node begins, or lies on. */
  Optional<Picture> at(Node node) {
    Map<String, String> attributes = node.traits().attributes();
    String picture = attributes.get(PICTURE);
    if (picture != null) {
      return Optional.of(pictures.get(Integer.parseInt(picture)));
    }
    return Optional.ofNullable(attributes.get(ZONE))
        .map(zone -> zones.get(Integer.parseInt(zone)).picture());
  }

  /** The pictures that no point of the text leads to, such as that of an envelope. */
  List<Picture> loose() {
    Set<Integer> bound = byPage.values().stream().map(Picture::number).collect(toSet());
    return pictures.stream()
        .filter(picture -> !bound.contains(picture.number()) && picture.zones().isEmpty())
        .toList();
  }

  /** Whether the text says where the pictures begin. */
  boolean hasPages() {
    return !byPage.isEmpty();
  }

  boolean hasZones() {
    return !zones.isEmpty();
  }

  boolean isEmpty() {
    return pictures.isEmpty();
  }

  List<Missing> missing() {
    return missing == null ? List.of() : List.of(missing);
  }
}
