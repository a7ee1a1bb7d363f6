package org.oddpress.outputs.internal.print.galley;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.print.line.Mark;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A flow as HTML for the {@link Compositor}, with the notes taken out of the text.
 *
 * @param notes those at the foot, by key and in reading order
 * @param hasMarginNotes whether the margin holds more than the source's page numbers
 * @param sides the cells of the rows of parallel texts
 * @param apparatusSample an element in the style of the apparatus, with a child styled as its line
 *     numbers
 * @param labelSample an empty element in the style of running heads and line numbers
 * @param boxSamples for each style that a margin box has, an empty element in that style
 * @param points what each point element stands for: a {@link Mark}, a {@link PageReference} or an
 *     {@link Illustration}
 * @param texts the words that each text node stands for
 */
public record PrintHtml(
    Document document,
    Element text,
    Map<Integer, PrintNote> notes,
    List<Element> marginalia,
    boolean hasMarginNotes,
    Map<Element, Side> sides,
    Element apparatusSample,
    Element labelSample,
    Map<String, Element> boxSamples,
    Map<Element, Object> points,
    Map<org.w3c.dom.Node, String> texts) {
  /** The attribute that holds the id whose page number ends a line of the contents. */
  public static final String PAGE_OF = "data-op-page-of";

  /** The attribute that holds the width above which a word is broken rather than widen a table. */
  public static final String LONGEST_WORD = "data-op-longest-word";

  /** The attribute that holds an element's roles, by which the stylesheet can select it too. */
  public static final String ROLES = "data-op-roles";

  /** The attribute that marks a formula, and holds how it is read. */
  public static final String READS = "data-op-reads";

  /**
   * The attribute that marks a base with its glosses, and says whether they go over or under it.
   */
  public static final String RUBY = "data-op-ruby";

  /** The attribute that holds the name of a {@link GalleyLine.Matter}. */
  public static final String MATTER = "data-op-matter";

  static Set<Role> rolesOf(Element element) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (String word : Spaces.tokens(element.getAttribute(ROLES))) {
      Arrays.stream(Role.values()).filter(role -> role.word().equals(word)).forEach(roles::add);
    }
    return roles;
  }
}
