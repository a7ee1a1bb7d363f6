package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.line.Line;
import org.w3c.dom.Element;

/**
 * Sets running heads, page numbers and whatever else the CSS puts above and below the text.
 *
 * @param samples for each style of a box, an element that has it
 */
public record MarginBoxes(
    Flow flow,
    PageDesign design,
    PageIndex index,
    Compositor compositor,
    Map<String, Element> samples) {
  public List<Label> labels(Page page) {
    List<Label> labels = new ArrayList<>();
    for (PageDesign.MarginBox box : design.marginBoxes(page.number())) {
      // A page that opens with a heading needs no running head.
      if (!page.opens()
          || box.content().stream().noneMatch(part -> part.function().equals("string"))) {
        String text =
            box.content().stream().map(part -> text(part, page.number())).collect(joining());
        labels.add(
            place(
                shortened(text, requireNonNull(samples.get(box.style()))),
                box.name(),
                page.number()));
      }
    }
    return labels;
  }

  private Label place(Line line, String box, int page) {
    float x = design.left(page);
    if (!box.contains("left")) {
      x += (design.textWidth() - line.right()) / (box.contains("right") ? 1 : 2);
    }
    float bottom = design.top(page) + design.textHeight();
    float belowText =
        bottom + Math.min(2.2f * design.fontSize(), (design.paper().height() - bottom) * 0.42f);
    float aboveText =
        design.top(page) - Math.min(1.4f * design.fontSize(), design.top(page) * 0.32f);
    return new Label(line, x, box.startsWith("@top") ? aboveText : belowText);
  }

  private String text(BoxContent.Part part, int page) {
    return switch (part.function()) {
      case "" -> part.name();
      case "counter" ->
          Numerals.named(part.option())
              .orElse(Numerals.DECIMAL)
              .write(part.name().equals("pages") ? index.chapters.size() : page);
      case "string" -> namedString(part.name(), index.chapters.get(page - 1));
      default -> "";
    };
  }

  private String namedString(String name, String chapter) {
    if (name.equals("author")) {
      return String.join(", ", flow.authors());
    }
    return name.equals("title") || chapter.isEmpty() ? flow.title() : chapter;
  }

  /** Sets a text, and cuts it short if it would fill more than nine tenths of the width. */
  private Line shortened(String text, Element sample) {
    Line line = compositor.label(text, sample);
    String shorter = text;
    while (line.right() > design.textWidth() * 0.9f && shorter.length() > 1) {
      float fitting = shorter.length() * design.textWidth() * 0.9f / line.right();
      int keep = (int) Math.min(shorter.length() - 1, fitting);
      int space = shorter.lastIndexOf(' ', keep);
      shorter = shorter.substring(0, space > 0 ? space : Math.max(1, keep));
      line = compositor.label(shorter + " …", sample);
    }
    return line;
  }
}
