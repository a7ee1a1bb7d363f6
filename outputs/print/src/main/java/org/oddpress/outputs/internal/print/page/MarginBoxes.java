package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
  /** The share of the width that a box may fill. */
  private static final float WIDEST = 0.9f;

  public List<Label> labels(Page page) {
    List<Label> labels = new ArrayList<>();
    // The box in the middle gives way to those beside it.
    Map<Boolean, Float> taken = new HashMap<>();
    List<PageDesign.MarginBox> boxes =
        page.kind() == Page.Kind.BARE ? List.of() : design.marginBoxes(page.number());
    for (PageDesign.MarginBox box :
        boxes.stream().sorted(Comparator.comparing(PageDesign.MarginBox::isInMiddle)).toList()) {
      // A page that opens with a heading needs no running head.
      boolean isRunning = box.content().stream().anyMatch(part -> part.function().equals("string"));
      float room =
          design.textWidth() * WIDEST
              - (box.isInMiddle() ? 2 * taken.getOrDefault(box.isAtTop(), 0f) : 0);
      if (page.kind() == Page.Kind.ORDINARY || !isRunning) {
        String text = box.content().stream().map(part -> text(part, page)).collect(joining());
        Element sample = requireNonNull(samples.get(box.style()));
        boolean isCrowded =
            room < design.textWidth() * WIDEST && compositor.label(text, sample).right() > room;
        Line line = shortened(isCrowded ? "" : text, sample, room);
        taken.merge(box.isAtTop(), line.right(), Math::max);
        labels.add(place(line, box, page.number()));
      }
    }
    labels.sort(Comparator.comparing(Label::x));
    return labels;
  }

  private Label place(Line line, PageDesign.MarginBox box, int page) {
    float x = design.left(page);
    if (!box.name().contains("left")) {
      x += (design.textWidth() - line.right()) / (box.isInMiddle() ? 2 : 1);
    }
    float bottom = design.top(page) + design.textHeight();
    float belowText =
        bottom + Math.min(2.2f * design.fontSize(), (design.paper().height() - bottom) * 0.42f);
    float aboveText =
        design.top(page) - Math.min(1.4f * design.fontSize(), design.top(page) * 0.32f);
    return new Label(line, x, box.isAtTop() ? aboveText : belowText);
  }

  private String text(BoxContent.Part part, Page page) {
    return switch (part.function()) {
      case "" -> part.name();
      case "counter" -> counter(part, page);
      case "string" -> namedString(part.name(), index.strings(page));
      default -> "";
    };
  }

  private String counter(BoxContent.Part part, Page page) {
    boolean isLast = part.name().equals("pages");
    Numerals numerals =
        part.option().isEmpty() && !isLast
            ? page.folio().numerals()
            : Numerals.named(part.option()).orElse(Numerals.DECIMAL);
    return numerals.write(isLast ? index.lastFolio() : page.folio().value());
  }

  private String namedString(String name, RunningHeads.Strings strings) {
    return switch (name) {
      case "title" -> flow.title();
      case "author" -> String.join(", ", flow.authors());
      case "passage" -> strings.passage();
      case "guide-words" -> strings.guideWords();
      default -> strings.chapter().isEmpty() ? flow.title() : strings.chapter();
    };
  }

  /** Sets a text, and cuts it short if it needs more than some room. */
  private Line shortened(String text, Element sample, float room) {
    Line line = compositor.label(text, sample);
    String shorter = text;
    while (line.right() > room && shorter.length() > 1) {
      int keep = (int) Math.min(shorter.length() - 1, shorter.length() * room / line.right());
      int space = shorter.lastIndexOf(' ', keep);
      shorter = shorter.substring(0, space > 0 ? space : Math.max(1, keep));
      line = compositor.label(shorter + " …", sample);
    }
    return line;
  }
}
