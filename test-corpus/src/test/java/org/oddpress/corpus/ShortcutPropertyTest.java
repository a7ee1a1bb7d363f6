package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.Input;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.outputs.plain.PlainOutput;

/** Predicates that are decided without Saxon must come out as they do with it. */
class ShortcutPropertyTest {
  private static final String[] NAMES = {"a", "b", "or", "div", "x:a"};
  private static final String[] AXES = {
    "",
    "",
    "self::",
    "parent::",
    "ancestor::",
    "ancestor-or-self::",
    "descendant::",
    "preceding-sibling::",
    "following-sibling::"
  };
  private static final String[] STRINGS = {"'u'", "'v'", "''", "\"a\"", "('u', 'b')", "'or'"};

  private final Random random = new Random(7);

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String tree(int depth) {
    String name = any(NAMES);
    return "<"
        + name
        + any("", "", " n='u'", " n=''", " n='v' x:n='u'", " xml:lang='u'")
        + ">"
        + Stream.generate(
                () ->
                    any("", " ", "u", "<!--u-->")
                        + (depth > 0 && random.nextInt(4) > 0 ? tree(depth - 1) : ""))
            .limit(3)
            .collect(joining())
        + "</"
        + name
        + ">";
  }

  private String step(int depth) {
    return switch (random.nextInt(8)) {
      case 0 -> any(".", "..");
      case 1 -> "@" + any("n", "x:n", "xml:lang", "*");
      default ->
          any(AXES)
              + any(any(NAMES), any(NAMES), "*", "node()", "text()")
              + any(
                  "",
                  "",
                  "",
                  "[1]",
                  "[2]",
                  "[last()]",
                  depth > 0 ? "[" + predicate(depth - 1) + "]" + any("", "[1]") : "");
    };
  }

  private String path(int depth) {
    return Stream.generate(() -> step(depth)).limit(1 + random.nextInt(2)).collect(joining("/"));
  }

  private String predicate(int depth) {
    return switch (random.nextInt(depth > 0 ? 14 : 8)) {
      case 0, 1 -> path(depth);
      case 2 -> path(depth) + any(" = ", "!=") + any(STRINGS);
      case 3 ->
          any("$parameters?p", "$parameters?none", "$mode")
              + any("", " = 'u'", " != 'u'", " = ('v', 'w')");
      case 4 -> "local-name(" + any("", ".", "..") + ")" + any(" = ", " != ") + any(STRINGS);
      case 5 ->
          any(
              "matches(local-name(..), '^(a|d.v)$')",
              "normalize-space()",
              "normalize-space(preceding-sibling::node()[1]/self::text())",
              "normalize-space(@n)");
      case 6 -> any("exists", "empty", "count") + "(" + path(depth) + ")";
      case 7 -> path(depth) + " | " + path(depth) + any("", " = 'u'");
      case 8, 9 -> predicate(depth - 1) + " and " + predicate(depth - 1);
      case 10 -> predicate(depth - 1) + " or " + predicate(depth - 1);
      case 11 -> any("not", "") + "(" + predicate(depth - 1) + ")";
      case 12 ->
          "(if (" + predicate(depth - 1) + ") then true() else " + predicate(depth - 1) + " or @n)";
      default -> "(some $e in * satisfies $e/@n or " + predicate(depth - 1) + ")";
    };
  }

  @Test
  void shortcutsAgreeWithSaxon() throws IOException {
    byte[] document =
        ("<a xmlns='urn:t' xmlns:x='urn:x'>" + tree(3) + tree(3) + "</a>").getBytes(UTF_8);
    int compared = 0;
    int mixed = 0;
    for (int i = 0; i < 60; i++) {
      List<String> predicates = Stream.generate(() -> predicate(2)).limit(20).toList();
      // A comment keeps a predicate from being read by anything but Saxon.
      List<String> bySaxon = answers(predicates, "(: :)", document);
      List<String> ours = answers(predicates, "", document);
      for (int k = 0; k < predicates.size(); k++) {
        assertThat(ours.get(k)).as(predicates.get(k)).isEqualTo(bySaxon.get(k));
        compared++;
        mixed += ours.get(k).contains("1") && ours.get(k).contains("0") ? 1 : 0;
      }
    }
    assertThat(mixed).as("predicates that tell elements apart").isGreaterThan(compared / 3);
  }

  /** For each predicate, a digit for each element. */
  private static List<String> answers(List<String> predicates, String prefix, byte[] document)
      throws IOException {
    String models =
        predicates.stream()
            .map(
                predicate ->
                    "<model behaviour='yes' predicate='"
                        + (prefix + predicate).replace("'", "&apos;")
                        + "'/><model behaviour='end'/>")
            .collect(joining());
    List<StringBuilder> answers =
        Stream.generate(StringBuilder::new).limit(predicates.size()).toList();
    int[] count = {0, 0};
    ProcessingModel.builder()
        .noBase()
        .odd(
            Input.of(
                CustomisationTest.odd(
                        "ns='urn:t'",
                        "<elementSpec ident='*'><modelSequence>"
                            + models
                            + "<model behaviour='inline'/></modelSequence></elementSpec>")
                    .getBytes(UTF_8),
                Path.of("t.odd")))
        .behaviour(
            "yes",
            call -> {
              count[1] = 1;
              return List.of();
            })
        .behaviour(
            "end",
            call -> {
              answers.get(count[0]++ % answers.size()).append(count[1]);
              count[1] = 0;
              return List.of();
            })
        .compile()
        .render(
            Input.of(document, Path.of("t.xml")),
            new PlainOutput(),
            RenderOptions.DEFAULT.withParameter("p", "u"),
            OutputStream.nullOutputStream());
    return answers.stream().map(String::valueOf).toList();
  }
}
