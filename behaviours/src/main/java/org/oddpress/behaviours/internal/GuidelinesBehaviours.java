package org.oddpress.behaviours.internal;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Behaviours;
import org.oddpress.engine.flow.Block;

/**
 * The behaviours that the TEI Guidelines suggest, {@code footnote} from their examples, and {@code
 * enclosed}.
 */
public final class GuidelinesBehaviours implements Behaviours {
  @Override
  public Map<String, Behaviour> byName() {
    return Map.<String, Behaviour>ofEntries(
        entry("alternate", Phrases::alternate),
        entry("anchor", Links::anchor),
        entry("block", Blocks.of(Block.Kind.DIVISION)),
        entry("body", Blocks.of(Block.Kind.BODY)),
        entry("break", Phrases::lineOrPageBreak),
        entry("cell", Tables::cell),
        entry("cit", Blocks::cit),
        entry("document", Blocks.of(Block.Kind.DOCUMENT)),
        entry("enclosed", Phrases::enclosed),
        entry("figure", Blocks::figure),
        entry("footnote", Notes::note),
        entry("glyph", Glyphs::glyph),
        entry("graphic", Graphics::graphic),
        entry("heading", Blocks::heading),
        entry("index", Blocks::index),
        entry("inline", Phrases::inline),
        entry("link", Links::link),
        entry("list", Lists::list),
        entry("listItem", Lists::item),
        entry("metadata", Headers::metadata),
        entry("note", Notes::note),
        entry("omit", call -> List.of()),
        entry("paragraph", Blocks.of(Block.Kind.PARAGRAPH)),
        entry("row", Tables::row),
        entry("section", Blocks.of(Block.Kind.SECTION)),
        entry("table", Tables::table),
        entry("text", Phrases::text),
        entry("title", Headers::title));
  }

  @Override
  public Map<String, Set<String>> parameters() {
    Map<String, Set<String>> parameters = new HashMap<>();
    byName().keySet().forEach(name -> parameters.put(name, Set.of()));
    List.of("block", "body", "document", "paragraph", "section")
        .forEach(name -> parameters.put(name, Set.of("line", "number")));
    List.of("note", "footnote")
        .forEach(
            name ->
                parameters.put(
                    name,
                    Set.of(
                        "place",
                        "label",
                        "target",
                        "series",
                        "title",
                        "layout",
                        "key",
                        "numbering",
                        "order",
                        "from")));
    parameters.putAll(
        Map.ofEntries(
            entry("alternate", Set.of("default", "alternate")),
            entry("anchor", Set.of("id")),
            entry("break", Set.of("type", "label", "break")),
            entry("cell", Set.of("type", "cols", "rows")),
            entry("cit", Set.of("source")),
            entry("enclosed", Set.of("open", "close", "merge", "trim")),
            entry("figure", Set.of("title")),
            entry("glyph", Set.of("uri")),
            entry("graphic", Set.of("url", "width", "height", "scale", "title")),
            entry("heading", Set.of("level", "toc")),
            entry("index", Set.of("type", "depth")),
            entry("inline", Set.of("label")),
            entry("link", Set.of("uri", "link", "target")),
            entry("list", Set.of("type")),
            entry("listItem", Set.of("n")),
            entry("metadata", Set.of("key"))));
    return parameters;
  }
}
