package org.oddpress.outputs.internal.site;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.facts.Fact;

/** The ways in which a reader can have a document's text. The first is the site's own. */
final class Versions {
  /**
   * One way.
   *
   * @param key what its pages have in their names; empty for the first
   */
  record Version(String key, String label, Source.Rendered rendered) {}

  /**
   * Another document that can stand beside this one.
   *
   * @param files its address from this one, and those of any files that link the two
   */
  record Beside(String stem, String label, String files) implements Serializable {}

  private Versions() {}

  /** Those that differ from the first. */
  static List<Version> of(
      Source source,
      Facts facts,
      List<Beside> besides,
      Map<String, String> given,
      SiteWords words) {
    List<Version> others = new ArrayList<>();
    String ownLabel = "";
    for (Fact fact : facts.of(Fact.Kind.VERSION)) {
      String parameter = fact.text("parameter");
      List<String> parts = fact.all("label");
      String label =
          parts.isEmpty() ? fact.value() : words.get(parts.get(0), parts.get(parts.size() - 1));
      if (fact.value().equals(given.get(parameter))) {
        ownLabel = label;
      } else if (fact.flag("default") && !given.containsKey(parameter)) {
        ownLabel = ownLabel.isEmpty() ? label : ownLabel;
      } else {
        source
            .version(parameter, fact.value())
            .ifPresent(rendered -> add(parameter + "-" + fact.value(), label, rendered, others));
      }
    }
    for (Beside beside : besides) {
      String label = words.get("site-beside", beside.label());
      source
          .version("beside", beside.files())
          .ifPresent(rendered -> add("beside-" + beside.stem(), label, rendered, others));
    }
    List<String> own = look(others.isEmpty() ? List.of() : source.main().flow().content());
    // A witness that agrees with the text throughout is still one to choose.
    others.removeIf(
        other ->
            !other.key().startsWith("witness-")
                && look(other.rendered().flow().content()).equals(own));
    others.add(
        0, new Version("", ownLabel.isEmpty() ? words.get("edition") : ownLabel, source.main()));
    return others;
  }

  private static void add(
      String name, String label, Source.Rendered rendered, List<Version> versions) {
    String stem = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    // Some file systems do not tell cases apart, and sigla do.
    boolean isTaken = versions.stream().anyMatch(other -> other.key().equalsIgnoreCase(stem));
    versions.add(new Version(isTaken ? stem + "-" + (versions.size() + 1) : stem, label, rendered));
  }

  /** What tells two versions apart: their words, their lines and their layout. */
  private static List<String> look(List<Node> content) {
    List<String> look = new ArrayList<>(List.of(Nodes.text(content)));
    Nodes.forEach(
        content,
        node -> {
          if (node instanceof Break br) {
            look.add(br.type().name());
          } else if (Nodes.isBlock(node)) {
            look.add(node.traits().style() + node.traits().attributes().getOrDefault("style", ""));
          }
        });
    return look;
  }
}
