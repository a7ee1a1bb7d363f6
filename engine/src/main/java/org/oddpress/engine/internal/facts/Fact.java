package org.oddpress.engine.internal.facts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Node;

/**
 * Something that a document says and a site needs, as a rule with {@code output="facts"} gives it.
 *
 * @param element the id of the element that it is about
 * @param position that element's place, for messages
 * @param parameters the strings that each of its parameters has given
 * @param subjects the ids of the elements that its parameter {@code content} selects
 * @param look renders the element by itself
 */
public record Fact(
    Kind kind,
    long element,
    Position position,
    Map<String, List<String>> parameters,
    List<Long> subjects,
    Supplier<List<Node>> look) {

  /** The registers that a mention or an entry can belong to. */
  public static final List<String> REGISTERS = List.of("person", "place", "org", "work", "term");

  /** What a fact says. The rule's behaviour is this name in lower case. */
  public enum Kind {
    DATE("value text until open"),
    SENDER("value"),
    /** A column of the list of documents. */
    COLUMN("name value optional"),
    /** Its name in that list, if that is not its title, and some lines under the name. */
    LISTING("value text"),
    /** Something by which that list and the search can be narrowed. */
    FILTER("name value"),
    /** The exchange of letters that the document is part of. */
    CORRESPONDENCE("value previous next"),
    /** A part of the document's citation. */
    CITATION("name value link"),
    /** A parameter by which the reader can have the text in another way. */
    VERSION("parameter value label default"),
    /** What it has in common with other versions of its work, or their files. */
    PARALLEL("value link label"),
    /** The file is a whole document, and no fragment. The value is its id. */
    DOCUMENT("value"),
    /** The address on the web that its relative links start from. */
    BASE("value"),
    /** The document holds data for others, and no text. */
    AUXILIARY(""),
    /** A division begins here. */
    DIVISION(""),
    /** A passage that is cited by a number. */
    PASSAGE("value"),
    HEADWORD("value sort language"),
    /** Further words by which the search finds the element. */
    SEARCH("value"),
    /** A page of the source begins here. The values are its images, the best first. */
    PAGE("value label"),
    /** A picture of the source, whether or not the text points to it. */
    IMAGE("value label"),
    /** A IIIF manifest with the pictures of the source. */
    MANIFEST("value"),
    /** A part of a picture, and the elements that transcribe it. */
    ZONE("value points extent content"),
    /** The text names a person, a place or the like here. */
    MENTION("register value key link sort geo content under"),
    /** An entry of a list, which documents may mention by its key. */
    ENTRY("register value key link sort geo");

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    private final List<String> parameters;

    Kind(String parameters) {
      this.parameters = parameters.isEmpty() ? List.of() : List.of(parameters.split(" "));
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public List<String> parameters() {
      return parameters;
    }

    public static Optional<Kind> named(String word) {
      return Optional.ofNullable(BY_WORD.get(word));
    }
  }

  private static final Map<String, Kind> BY_WORD =
      Arrays.stream(Kind.values()).collect(Collectors.toMap(Kind::word, kind -> kind));

  public Fact with(String parameter, List<String> values) {
    Map<String, List<String>> changed = new HashMap<>(parameters);
    changed.put(parameter, values);
    return new Fact(kind, element, position, changed, subjects, look);
  }

  public List<String> all(String parameter) {
    return parameters.getOrDefault(parameter, List.of());
  }

  /** The first string of a parameter; empty if it has none. */
  public String text(String parameter) {
    List<String> all = all(parameter);
    return all.isEmpty() ? "" : all.get(0);
  }

  public String value() {
    return text("value");
  }

  /** Such a name, as of a page, is no heading of a register unless a list explains it. */
  public static boolean isBareNumber(String register, String words) {
    return !register.equals("term") && words.chars().allMatch(Character::isDigit);
  }

  /** Whether a name with no key may be taken for an entry. For a person, one word is not enough. */
  public static boolean isTelling(String register, String words) {
    return !register.equals("person") || words.contains(" ");
  }

  /**
   * A person is shown as filed, with the surname first. Other keys for sorting are not for readers.
   */
  public static String asFiled(String words, String sort) {
    return sort.contains(", ") ? sort : words;
  }

  public boolean flag(String parameter) {
    return text(parameter).equals("true");
  }
}
