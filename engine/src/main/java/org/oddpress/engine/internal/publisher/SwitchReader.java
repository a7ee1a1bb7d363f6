package org.oddpress.engine.internal.publisher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Json;

/**
 * Reads a page's {@code pb-toggle-feature} and {@code pb-select-feature}. One that sets parameters
 * has the text rendered again. One that names selectors only adds classes in the browser.
 */
record SwitchReader(Evaluator evaluator, Labels labels, Report report) {
  private static final String FEATURES = "pb-toggle-feature, pb-select-feature";

  /** These choose how the server cuts the text into parts, which a site has settled. */
  private static final Set<String> VIEWS = Set.of("page", "div", "single", "body");

  /** Each with its default first. */
  List<List<Page.Option>> choices(Element page) {
    List<List<Page.Option>> choices = new ArrayList<>();
    for (Element feature : features(page)) {
      List<Page.Option> options = new ArrayList<>();
      if (isToggle(feature) && !feature.hasAttr("selector")) {
        options.add(toggled(feature, isOn(feature)));
        options.add(toggled(feature, !isOn(feature)));
      } else if (!isToggle(feature)) {
        items(feature)
            .forEach(
                item ->
                    options.add(
                        option(
                            feature,
                            labels.ofKey(item.text("name")),
                            item.inner("properties").flat())));
      }
      if (options.size() > 1
          && options.stream().anyMatch(option -> !option.properties().isEmpty())) {
        choices.add(options);
      }
    }
    return choices;
  }

  /** A page may repeat the switches of its toolbar. */
  private static Collection<Element> features(Element page) {
    Map<String, Element> byName = new LinkedHashMap<>();
    page.select(FEATURES)
        .forEach(
            one ->
                byName.putIfAbsent(
                    one.attr("name") + " " + one.attr("selector") + " " + one.attr("emit"), one));
    return byName.values();
  }

  private static boolean isToggle(Element feature) {
    return feature.nameIs("pb-toggle-feature");
  }

  private static boolean isOn(Element toggle) {
    return !toggle.attr("default").equals("off");
  }

  private String label(Element feature) {
    String label =
        isToggle(feature) ? labels.ofContent(feature) : labels.ofKey(feature.attr("label"));
    return label.isEmpty() ? feature.attr("name") : label;
  }

  private Page.Option toggled(Element toggle, boolean isOn) {
    String state = isOn ? "on" : "off";
    Map<String, String> properties = json(toggle, "properties-" + state).inner("value").flat();
    properties.put(toggle.attr("name"), toggle.hasAttr(state) ? toggle.attr(state) : state);
    return option(toggle, (isOn ? "☑ " : "☐ ") + label(toggle), properties);
  }

  private Page.Option option(Element feature, String label, Map<String, String> properties) {
    if (VIEWS.contains(properties.getOrDefault("view", ""))) {
      properties.remove("view");
    }
    String odd = properties.getOrDefault("odd", "");
    String channel = feature.attr("emit");
    return new Page.Option(
        label,
        properties.keySet(),
        odd,
        view ->
            view.channel().equals(channel) || view.channel().isEmpty()
                ? view.with(properties)
                : view);
  }

  private List<Settings> items(Element select) {
    return json(select, "items").list("value");
  }

  /** An attribute's JSON, under the key {@code value}. */
  private Settings json(Element feature, String attribute) {
    try {
      return feature.attr(attribute).isBlank()
          ? Settings.NONE
          : evaluator.json(
              "{\"value\": " + feature.attr(attribute) + "}", Labels.position(feature));
    } catch (InputException e) {
      report.warn(
          Labels.position(feature),
          "this switch is left out, since @" + attribute + " is not correct JSON; mend it");
      return Settings.NONE;
    }
  }

  /** Each has a name, a label, and its states with the default first. A toggle has two. */
  List<Json> ofClasses(Element page) {
    List<Json> switches = new ArrayList<>();
    for (Element feature : features(page)) {
      List<Json> states = new ArrayList<>();
      if (isToggle(feature) && feature.hasAttr("selector")) {
        for (boolean isOn : List.of(isOn(feature), !isOn(feature))) {
          Json change = change(feature.attr("selector"), feature.attr("action"), isOn);
          states.add(Json.of("name", isOn ? "on" : "off", "changes", List.of(change)));
        }
      } else if (!isToggle(feature) && feature.attr("items").contains("\"selectors\"")) {
        items(feature).forEach(item -> states.add(state(item)));
      }
      if (states.size() > 1) {
        switches.add(
            Json.of(
                "name",
                feature.attr("name"),
                "label",
                label(feature),
                "isToggle",
                isToggle(feature),
                "states",
                states));
      }
    }
    return switches;
  }

  private Json state(Settings item) {
    List<Json> changes =
        item.list("selectors").stream()
            .map(
                one ->
                    change(
                        one.text("selector"),
                        one.text("command"),
                        one.text("state").equals("true")))
            .toList();
    return Json.of("name", labels.ofKey(item.text("name")), "changes", changes);
  }

  private static Json change(String selector, String className, boolean isOn) {
    return Json.value(List.of(selector, className.isEmpty() ? "toggle" : className, isOn));
  }
}
