package org.oddpress.schema.internal.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.schema.internal.vocabulary.Spec;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Links to the entries of the reference, and to the TEI's own Guidelines. */
final class Links {
  private final Vocabulary vocabulary;
  private final boolean isSite;
  private final Map<String, String> ids = new HashMap<>();

  /** On a site, each entry is a document of its own. */
  Links(Vocabulary vocabulary, boolean isSite) {
    this.vocabulary = vocabulary;
    this.isSite = isSite;
    Set<String> taken = new HashSet<>();
    for (Spec spec : vocabulary.specs()) {
      String id = "ref-" + spec.key().replaceAll("[^\\p{L}\\p{N}._-]", "_");
      // Many file systems do not tell capitals from small letters.
      while (isSite && !taken.add(id.toLowerCase(Locale.ROOT))) {
        id += "_";
      }
      ids.put(spec.key(), id);
    }
  }

  String id(Spec spec) {
    return requireNonNull(ids.get(spec.key()));
  }

  /** The address of a part of the ODD's own prose. */
  String inProse(String id) {
    return (isSite ? Reference.FRONT_PAGE : "") + "#" + id;
  }

  SaplingElement to(Spec spec, Object content) {
    return Tei.ref(isSite ? id(spec) + ".xml" : "#" + id(spec), content);
  }

  SaplingElement to(Spec spec) {
    return to(spec, spec.isElement() ? spec.name() : spec.key());
  }

  /** In alphabetical order. */
  List<Object> toAll(Collection<Spec> specs) {
    return Tei.joined(Tei.sorted(specs).stream().map(this::to).toList(), ", ");
  }

  /** A line for each module. */
  List<Object> byModule(Collection<Spec> specs) {
    Map<String, List<Spec>> modules = new TreeMap<>();
    specs.forEach(
        spec -> modules.computeIfAbsent(spec.module(), unused -> new ArrayList<>()).add(spec));
    List<Object> lines = new ArrayList<>();
    modules.forEach(
        (module, members) ->
            lines.add(
                Tei.line(
                    module.isEmpty() ? "" : List.of(Tei.bold(module + ":"), " "), toAll(members))));
    return lines;
  }

  /**
   * The Guidelines' own entry for something that comes from the TEI, and the sections that discuss
   * it.
   */
  List<Object> toGuidelines(Spec spec) {
    if (!vocabulary.isOfTei(spec)) {
      return List.of();
    }
    List<Object> links = new ArrayList<>();
    links.add(
        Tei.ref(guidelines() + "ref-" + spec.declaration().ident() + ".html", "The TEI's entry"));
    for (XdmNode list : Elements.children(spec.declaration().first(), "listRef")) {
      for (XdmNode pointer : Elements.children(list)) {
        for (String target : Elements.tokens(pointer, "target")) {
          section(pointer, target.replaceFirst("^#", ""), List.of()).ifPresent(links::add);
        }
      }
    }
    return Tei.joined(links, "; ");
  }

  /**
   * A link to a section of the Guidelines, which with no text of its own has that section's
   * heading.
   */
  Optional<SaplingElement> section(XdmNode near, String id, List<SaplingNode> text) {
    Optional<XdmNode> section =
        Elements.byId(near, id)
            .filter(found -> Elements.is(found, "div") && !vocabulary.isOwn(found));
    if (section.isEmpty() || vocabulary.release().isEmpty()) {
      return Optional.empty();
    }
    XdmNode chapter = section.get();
    while (Elements.is(chapter.getParent(), "div")) {
      chapter = chapter.getParent();
    }
    String heading =
        Elements.children(section.get(), "head").stream()
            .findFirst()
            .map(head -> Spaces.normalize(head.getStringValue()))
            .orElse(id);
    String address = guidelines() + Elements.attribute(chapter, Elements.XML_ID) + ".html#" + id;
    return Optional.of(Tei.ref(address, text.isEmpty() ? heading : text));
  }

  /** The vault has each release, but no draft, whose number ends in a letter. */
  private String guidelines() {
    String release = vocabulary.release();
    String place = release.matches("[\\d.]+") ? "Vault/P5/" + release : "release";
    return "https://tei-c.org/" + place + "/doc/tei-p5-doc/en/html/";
  }
}
