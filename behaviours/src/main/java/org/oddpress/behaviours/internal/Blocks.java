package org.oddpress.behaviours.internal;

import java.util.List;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** The behaviours that make blocks. */
final class Blocks {
  private Blocks() {}

  static Behaviour of(Block.Kind kind) {
    return call -> {
      List<Node> content = call.content();
      List<Node> number = call.render("number");
      if (!Nodes.isBlank(number)) {
        Traits traits = call.traits().origin().withRole(Role.NUMBER).withClass("op-number");
        content =
            Edges.atStart(
                content,
                List.of(new Inline(traits, Parts.join(number, List.of(new Text("\u00A0"))))));
      }
      String line = call.text("line");
      if (!line.isEmpty()) {
        content =
            Parts.join(
                List.of(
                    new Break(
                        call.traits().origin(), Break.Type.NUMBER, false, List.of(new Text(line)))),
                content);
      }
      return List.of(new Block(call.traits(), kind, content));
    };
  }

  /** Code, without the indentation that it has only from standing in an XML file. */
  static List<Node> code(Call call) {
    List<Node> content = call.content();
    if (content.size() == 1 && content.get(0) instanceof Text text) {
      content =
          List.of(
              new Text(text.text().stripTrailing().replaceFirst("\\A\\s*\n", "").stripIndent()));
    }
    return List.of(new Block(call.traits(), Block.Kind.CODE, content));
  }

  static List<Node> heading(Call call) {
    return List.of(
        new Heading(
            call.traits(),
            Parts.count(call.text("level"), 1),
            call.flag("toc", true),
            call.content()));
  }

  static List<Node> cit(Call call) {
    return List.of(
        new Block(
            call.traits(), Block.Kind.QUOTATION, withLast(call, "source", Block.Kind.ATTRIBUTION)));
  }

  static List<Node> figure(Call call) {
    return List.of(
        new Block(call.traits(), Block.Kind.FIGURE, withLast(call, "title", Block.Kind.CAPTION)));
  }

  private static List<Node> withLast(Call call, String parameter, Block.Kind kind) {
    List<Node> content = Parts.contentBeside(call, parameter);
    List<Node> last = call.render(parameter);
    return Nodes.isBlank(last)
        ? content
        : Parts.join(content, List.of(new Block(call.traits().origin(), kind, last)));
  }

  static List<Node> index(Call call) {
    String type = call.text("type");
    if (!type.isEmpty() && !type.equals("toc")) {
      call.warnOfModel(
          "there is no index of type '"
              + type
              + "', so none is made; 'toc' gives a table of contents");
      return List.of();
    }
    return List.of(
        new Contents(
            call.traits().withId(""),
            Parts.count(call.text("depth"), Integer.MAX_VALUE),
            List.of()));
  }
}
