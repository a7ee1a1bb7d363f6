package org.oddpress.outputs.internal.html;

import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** Writes flow nodes as HTML that a parser reads back as the same tree. It serves for one page. */
public final class HtmlRenderer {
  private final Flow flow;
  private final HtmlFormat format;
  private final Tags tags;
  private final Notes notes;

  public HtmlRenderer(
      Flow flow,
      Sink out,
      HtmlFormat format,
      NotePlacement placement,
      Tags.AttributeEditor editor) {
    this.flow = flow;
    this.format = format;
    this.tags = new Tags(out, format, editor, flow.language());
    this.notes = new Notes(placement);
  }

  public Flow flow() {
    return flow;
  }

  public Tags tags() {
    return tags;
  }

  public void write(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      write(nodes.get(i));
    }
  }

  public void write(Node node) {
    if (tags.context().inForeign()
        && !(node instanceof Text || node instanceof Markup || node instanceof Note)) {
      write(node.content());
    } else if (!format.write(node, this)) {
      standard(node);
    }
  }

  /**
   * Writes a node as any format would. Its content may still be written in the format's own way.
   */
  public void standard(Node node) {
    if (node instanceof Text text) {
      tags.text(text.text());
    } else if (node instanceof Markup markup) {
      MarkupElements.write(markup, this);
      notes.callThoseDeferred(this);
    } else if (node instanceof Note note) {
      notes.write(note, this);
    } else if (node instanceof Block block) {
      Blocks.block(block, this);
    } else if (node instanceof Heading heading) {
      Blocks.heading(heading, this);
    } else if (node instanceof Link link) {
      link(link);
    } else if (node instanceof Break br) {
      Breaks.write(br, this);
    } else if (node instanceof ItemList list) {
      Lists.list(list, this);
    } else if (node instanceof Table table) {
      Tables.table(table, this);
    } else if (node instanceof Contents contents) {
      Lists.contents(contents, this, entry -> write(Lists.linkTo(entry)));
    } else {
      inline(node.traits(), "", node.content());
    }
  }

  public void inline(Traits traits, String ownClass, List<Node> content) {
    tags.inline(traits, ownClass, content, Map.of(), () -> write(content));
  }

  /** Writes where only phrasing content may stand. */
  public void phrasing(List<Node> nodes) {
    tags.within(tags.context().phrasing(), () -> write(nodes));
  }

  /** A generated word as a heading. It is in English if the document's language has none. */
  public void heading(String words, String ownClass) {
    String own = flow.word("language");
    String around = tags.context().language();
    boolean fits = around.isEmpty() || around.split("-")[0].equals(own);
    tags.block(
        "h2",
        Traits.NONE.withLanguage(fits ? "" : own),
        ownClass,
        Map.of(),
        () -> tags.text(words));
  }

  private void link(Link link) {
    String address = tags.context().inLink() ? "" : format.address(link.uri(), tags.context());
    if (address.isEmpty()) {
      inline(link.traits(), "", link.content());
      return;
    }
    link(link, Map.of("href", address));
  }

  /** Writes a link with attributes that say where it leads. */
  public void link(Link link, Map<String, String> attributes) {
    tags.element(
        "a",
        link.traits(),
        "",
        attributes,
        () -> tags.within(tags.context().linked(), () -> write(link.content())));
    notes.callThoseDeferred(this);
  }
}
