package org.oddpress.engine.internal.publisher;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.oddpress.engine.internal.text.Json;

/** What one of an application's page templates asks for. */
public final class Page {
  static final Page TEXT_ALONE =
      new Page(List.of(View.TEXT_ALONE), List.of(), List.of(), Viewer.NONE, "");

  /** With more combinations than this, a reader can change only one choice at a time. */
  private static final int MOST_COMBINED = 8;

  private final List<View> views;
  private final List<List<Option>> choices;
  private final List<Json> switches;
  final Viewer viewer;

  /** The view that its main text insists on; may be empty. */
  final String view;

  /**
   * One value of a choice that has the text rendered in another way.
   *
   * @param properties the names of all that it sets
   */
  record Option(String label, Set<String> properties, UnaryOperator<View> change) {}

  /**
   * The page's viewer of facsimiles.
   *
   * @param base what stands before the name of an image
   * @param isIiif whether a name is that of a IIIF service, and not of an image
   * @param byManifest whether the application makes a manifest of the document's page breaks
   */
  record Viewer(boolean isThere, String base, boolean isIiif, boolean byManifest) {
    static final Viewer NONE = new Viewer(false, "", false, false);
  }

  /** A choice has its default first. */
  Page(
      List<View> views,
      List<List<Option>> choices,
      List<Json> switches,
      Viewer viewer,
      String view) {
    this.views = views;
    this.choices = choices;
    this.switches = switches;
    this.viewer = viewer;
    this.view = view;
  }

  /** For the site's script: the switches that only add classes to the text. */
  public List<Json> switches() {
    return switches;
  }

  /**
   * The ways to have the text, as one option of each choice; the default comes first.
   *
   * @param asked the parameters that the ODD asks for
   */
  private List<List<Option>> variants(Set<String> asked) {
    List<List<Option>> live =
        choices.stream()
            .filter(
                choice ->
                    choice.stream()
                        .flatMap(option -> option.properties().stream())
                        .anyMatch(
                            name -> asked.contains(name) || Set.of("xpath", "map").contains(name)))
            .toList();
    long count = live.stream().mapToLong(List::size).reduce(1, (a, b) -> Math.min(a * b, 1000));
    List<List<Option>> variants = new ArrayList<>();
    variants.add(live.stream().map(choice -> choice.get(0)).toList());
    for (int i = 0; i < live.size(); i++) {
      for (List<Option> base :
          List.copyOf(variants.subList(0, count > MOST_COMBINED ? 1 : variants.size()))) {
        for (Option option : live.get(i).subList(1, live.get(i).size())) {
          List<Option> variant = new ArrayList<>(base);
          variant.set(i, option);
          variants.add(variant);
        }
      }
    }
    return variants;
  }

  /** The name of each variant, the default first. */
  public List<String> labels(Set<String> asked) {
    return variants(asked).stream()
        .map(variant -> variant.stream().map(Option::label).collect(joining(" · ")))
        .toList();
  }

  /** The views as one variant has them; the default for a number that is none. */
  List<View> views(Set<String> asked, int number) {
    List<List<Option>> variants = variants(asked);
    List<View> changed = new ArrayList<>(views);
    variants
        .get(number < variants.size() ? number : 0)
        .forEach(option -> changed.replaceAll(option.change()));
    return changed;
  }

  String summary() {
    List<String> parts = new ArrayList<>();
    count(
        views.stream().filter(one -> one.kind() == View.Kind.TEXT).count(), "text", "texts", parts);
    count(
        views.stream().filter(one -> one.kind() != View.Kind.TEXT).count(),
        "further view",
        "further views",
        parts);
    count(choices.size() + switches.size(), "switch", "switches", parts);
    if (viewer.isThere()) {
      parts.add("facsimiles");
    }
    return String.join(", ", parts);
  }

  private static void count(long number, String one, String several, List<String> parts) {
    if (number > 0) {
      parts.add(number + " " + (number == 1 ? one : several));
    }
  }
}
