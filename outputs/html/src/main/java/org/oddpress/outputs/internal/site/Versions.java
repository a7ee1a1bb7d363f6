package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.internal.facts.Fact;

/**
 * The ways in which a reader can have a document's text. There are two choices, which combine: the
 * view, which is among the values of a parameter that has a default, and the text, such as a
 * witness's.
 */
final class Versions {
  /**
   * One value of a choice.
   *
   * @param key what its pages have in their names; empty for the site's own
   */
  record Choice(String key, String label, Map<String, String> parameters) {}

  record Version(Choice text, Choice view, Source.Rendered rendered) {
    /**
     * Whether its passages stand in another order than in the site's own version, and so on other
     * pages.
     */
    boolean isRearranged() {
      return text.parameters().containsKey("parallel");
    }

    String key() {
      return text.key() + (text.key().isEmpty() || view.key().isEmpty() ? "" : ".") + view.key();
    }
  }

  /**
   * Another document that can stand beside this one.
   *
   * @param files its address from this one, and those of any files that link the two
   */
  record Beside(String stem, String label, String files) {}

  /**
   * With more texts than this, only the site's own has the other views, since each costs a
   * rendering.
   */
  private static final int MOST_COMBINED = 8;

  private static final String VARIANT = "op-variant";

  private final Source source;
  private final List<Choice> texts = new ArrayList<>();
  private final List<Choice> views = new ArrayList<>();
  private Choice ownText;
  private Choice ownView;

  private Versions(Source source, SiteWords words) {
    this.source = source;
    this.ownText = new Choice("", words.get("site-own-text"), Map.of());
    this.ownView = new Choice("", words.get("edition"), Map.of());
  }

  /** The site's own version, and then those that differ from it. */
  static List<Version> of(
      Source source,
      List<Map.Entry<String, String>> variants,
      Facts facts,
      List<Beside> besides,
      Map<String, String> given,
      SiteWords words) {
    Versions versions = new Versions(source, words);
    List<Fact> all = facts.of(Fact.Kind.VERSION);
    for (Fact fact : all) {
      String parameter = fact.text("parameter");
      List<String> parts = fact.all("label");
      String label =
          parts.isEmpty() ? fact.value() : words.get(parts.get(0), parts.get(parts.size() - 1));
      boolean isView =
          all.stream()
              .anyMatch(
                  other -> other.flag("default") && other.text("parameter").equals(parameter));
      boolean isOwn =
          given.containsKey(parameter)
              ? fact.value().equals(given.get(parameter))
              : fact.flag("default");
      if (isOwn && isView) {
        versions.ownView = new Choice("", label, Map.of());
      } else if (isOwn) {
        versions.ownText = new Choice("", label, Map.of());
      } else {
        add(
            parameter + "-" + fact.value(),
            label,
            Map.of(parameter, fact.value()),
            isView ? versions.views : versions.texts);
      }
    }
    if (variants.size() > 1) {
      versions.ownView = new Choice("", variants.get(0).getValue(), Map.of());
    }
    for (int i = 1; i < variants.size(); i++) {
      // Its address has its name, in which a box that is not ticked reads "no".
      String label = variants.get(i).getValue();
      String name = label.replace("☐", "no").replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
      add(
          "view-" + name.toLowerCase(Locale.ROOT),
          label,
          Map.of(VARIANT, variants.get(i).getKey()),
          versions.views);
    }
    for (Beside beside : besides) {
      add(
          "beside-" + beside.stem(),
          words.get("site-beside", beside.label()),
          Map.of("beside", beside.files()),
          versions.texts);
    }
    return versions.rendered();
  }

  private static void add(
      String name, String label, Map<String, String> parameters, List<Choice> choices) {
    String stem = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    // Some file systems do not tell cases apart, and sigla do.
    boolean isTaken = choices.stream().anyMatch(other -> other.key().equalsIgnoreCase(stem));
    choices.add(new Choice(isTaken ? stem + "-" + (choices.size() + 1) : stem, label, parameters));
  }

  private List<Version> rendered() {
    long own =
        texts.isEmpty() && views.isEmpty() ? 0 : Appearance.of(source.main().flow().content());
    Map<Choice, Source.Rendered> byText = new LinkedHashMap<>();
    for (Choice text : texts) {
      Optional<Source.Rendered> rendered = source.version(text.parameters());
      // A witness that agrees with the text throughout is still one to choose.
      if (rendered.isPresent()
          && (text.parameters().containsKey("witness")
              || Appearance.of(rendered.get().flow().content()) != own)) {
        byText.put(text, rendered.get());
      } else if (rendered.isPresent() && text.parameters().containsKey("parallel")) {
        ownText = new Choice("", text.label(), Map.of());
      }
    }
    List<Version> versions = new ArrayList<>(List.of(new Version(ownText, ownView, source.main())));
    byText.forEach((text, rendered) -> versions.add(new Version(text, ownView, rendered)));
    for (Choice view : views) {
      Optional<Source.Rendered> rendered =
          source
              .version(view.parameters())
              .filter(
                  one ->
                      view.parameters().containsKey(VARIANT)
                          || Appearance.of(one.flow().content()) != own);
      if (rendered.isPresent()) {
        versions.add(new Version(ownText, view, rendered.get()));
        for (Choice text : byText.size() <= MOST_COMBINED ? byText.keySet() : Set.<Choice>of()) {
          Map<String, String> both = new HashMap<>(text.parameters());
          both.putAll(view.parameters());
          source
              .version(both)
              .ifPresent(combined -> versions.add(new Version(text, view, combined)));
        }
      }
    }
    return versions;
  }
}
