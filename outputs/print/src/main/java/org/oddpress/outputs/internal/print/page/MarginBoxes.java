package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Paragraph;

/** Sets running heads, page numbers and whatever else the CSS puts above and below the text. */
public record MarginBoxes(Flow flow, PageDesign design, PageIndex index, Look look) {
  public List<Label> labels(Page page) {
    List<Label> labels = new ArrayList<>();
    for (var box : design.marginBoxes(page.number()).entrySet()) {
      String content = box.getValue().getOrDefault("content", "");
      // A page that opens with a heading needs no running head.
      if (!(page.opens() && content.contains("string("))) {
        float size = Paper.length(box.getValue().getOrDefault("font-size", "")).orElse(0f);
        Line line = shortened(text(content, page.number()), size > 0 ? look.resized(size) : look);
        labels.add(place(line, box.getKey(), page.number()));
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
    float belowText = bottom + (design.paper().height() - bottom) * 0.42f;
    return new Label(line, x, box.startsWith("@top") ? design.top(page) * 0.68f : belowText);
  }

  /** Works out the strings, {@code counter()} and {@code string()} of a {@code content} value. */
  private String text(String content, int page) {
    StringBuilder text = new StringBuilder();
    String function = "";
    for (Token token : Tokenizer.tokens(content)) {
      if (token.kind() == Token.Kind.STRING) {
        text.append(token.value());
      } else if (function.equals("counter") && token.kind() == Token.Kind.NAME) {
        text.append(token.value().equals("pages") ? index.chapters.size() : page);
      } else if (function.equals("string") && token.kind() == Token.Kind.NAME) {
        text.append(namedString(token.value(), index.chapters.get(page - 1)));
      }
      if (!token.isBlank()) {
        function = token.kind() == Token.Kind.FUNCTION ? token.value() : "";
      }
    }
    return text.toString();
  }

  private String namedString(String name, String chapter) {
    if (name.equals("author")) {
      return String.join(", ", flow.authors());
    }
    return name.equals("title") || chapter.isEmpty() ? flow.title() : chapter;
  }

  /** Sets a text, and cuts it short if it would fill more than nine tenths of the width. */
  private Line shortened(String text, Look in) {
    Line line = Paragraph.label(text, in);
    String shorter = text;
    while (line.right() > design.textWidth() * 0.9f && shorter.length() > 1) {
      float fitting = shorter.length() * design.textWidth() * 0.9f / line.right();
      int keep = (int) Math.min(shorter.length() - 1, fitting);
      int space = shorter.lastIndexOf(' ', keep);
      shorter = shorter.substring(0, space > 0 ? space : Math.max(1, keep));
      line = Paragraph.label(shorter + " …", in);
    }
    return line;
  }
}
