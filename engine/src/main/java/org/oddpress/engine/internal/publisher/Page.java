package org.oddpress.engine.internal.publisher;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;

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
   * @param odd the ODD that it asks for; empty for the document's own
   */
  record Option(String label, Set<String> properties, String odd, UnaryOperator<View> change) {}

  /**
   * One way to have the text.
   *
   * @param code the value of the parameter {@code op-variant} that gives it
   * @param odd the ODD that it asks for; empty for the document's own
   */
  public record Variant(String label, String code, String odd) {}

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
  private List<List<Option>> combinations(Set<String> asked) {
    List<List<Option>> live =
        choices.stream()
            .filter(
                choice ->
                    choice.stream()
                        .flatMap(option -> option.properties().stream())
                        .anyMatch(
                            name ->
                                asked.contains(name)
                                    || Set.of("xpath", "map", "odd").contains(name)))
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

  /** The default comes first. */
  List<Variant> variants(Set<String> asked) {
    List<Option> all = choices.stream().flatMap(List::stream).toList();
    return combinations(asked).stream()
        .map(
            options ->
                new Variant(
                    options.stream().map(Option::label).collect(joining(" · ")),
                    options.stream()
                        .map(option -> String.valueOf(all.indexOf(option)))
                        .collect(joining(" ")),
                    options.stream()
                        .map(Option::odd)
                        .filter(odd -> !odd.isEmpty())
                        .findFirst()
                        .orElse("")))
        .toList();
  }

  /** The views as a variant has them. A choice that its code does not name has its default. */
  List<View> views(String code) {
    List<Option> all = choices.stream().flatMap(List::stream).toList();
    List<String> chosen = Spaces.tokens(code);
    List<View> changed = new ArrayList<>(views);
    for (List<Option> choice : choices) {
      Option option =
          choice.stream()
              .filter(one -> chosen.contains(String.valueOf(all.indexOf(one))))
              .findFirst()
              .orElse(choice.get(0));
      changed.replaceAll(option.change());
    }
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
