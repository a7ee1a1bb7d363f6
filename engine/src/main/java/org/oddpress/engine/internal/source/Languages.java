package org.oddpress.engine.internal.source;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/** Language tags as browsers and hyphenation need them. */
public final class Languages {
  private static final Pattern WELL_FORMED =
      Pattern.compile("(?i)([a-z]{2,3}|x(?=-))(-[a-z0-9]{1,8})*");
  private static final String UNDETERMINED = "und";
  private static final Set<String> TWO_LETTERS = Set.copyOf(List.of(Locale.getISOLanguages()));

  /** The codes of countries that are often written for their languages. */
  private static final Map<String, String> BY_COUNTRY =
      Map.of("cn", "zh", "cz", "cs", "dk", "da", "gr", "el", "jp", "ja", "ua", "uk");

  private static final int LETTERS_SAMPLED = 3000;

  /** A header that lists so many languages may list all that its collection has. */
  private static final int MANY = 3;

  /** Editions often write ISO 639-2 codes, where BCP 47 allows only the two-letter one. */
  private static final class ShortCodes {
    static final Map<String, String> BY_LONG_CODE = new HashMap<>();

    static {
      for (String code : Locale.getISOLanguages()) {
        if (!Set.of("iw", "ji", "in", "mo").contains(code)) {
          BY_LONG_CODE.put(Locale.forLanguageTag(code).getISO3Language(), code);
        }
      }
      // The libraries' variants, which the JDK lacks.
      for (String pair :
          "alb:sq arm:hy baq:eu bur:my chi:zh cze:cs dut:nl fre:fr geo:ka ger:de gre:el ice:is mac:mk mao:mi may:ms per:fa rum:ro slo:sk tib:bo wel:cy"
              .split(" ")) {
        BY_LONG_CODE.put(pair.substring(0, 3), pair.substring(4));
      }
    }

    private ShortCodes() {}
  }

  private Languages() {}

  public static String tag(String written) {
    String tag = written.replace('_', '-');
    if (!WELL_FORMED.matcher(tag).matches()) {
      return UNDETERMINED;
    }
    String language = tag.split("-", 2)[0].toLowerCase(Locale.ROOT);
    if (language.length() == 3) {
      language = ShortCodes.BY_LONG_CODE.getOrDefault(language, language);
    } else if (language.length() == 2 && !TWO_LETTERS.contains(language)) {
      language = BY_COUNTRY.getOrDefault(language, UNDETERMINED);
    }
    return tag.contains("-") ? language + tag.substring(tag.indexOf('-')) : language;
  }

  /** The languages that the document states for itself, the most general first. */
  public static List<String> candidates(XdmNode document) {
    return of(Elements.root(document));
  }

  private static List<String> of(XdmNode root) {
    List<XdmNode> texts = Elements.children(root, "text");
    List<XdmNode> headers = Elements.children(root, "teiHeader");
    List<String> own =
        Stream.of(
                Stream.of(root).map(element -> Elements.attribute(element, Elements.XML_LANG)),
                texts.stream().map(text -> Elements.attribute(text, Elements.XML_LANG)),
                texts.stream()
                    .flatMap(text -> Elements.children(text, "body").stream())
                    .map(body -> Elements.attribute(body, Elements.XML_LANG)),
                headers.stream()
                    .flatMap(
                        header ->
                            likeliest(Elements.descendants(header, "language"), texts).stream()),
                headers.stream().map(header -> Elements.attribute(header, Elements.XML_LANG)))
            .flatMap(Function.identity())
            .map(Languages::tag)
            .filter(tag -> !tag.equals(UNDETERMINED))
            .toList();
    // A corpus that states none has that of its first text.
    return own.isEmpty()
        ? Elements.children(root, "TEI").stream().findFirst().map(Languages::of).orElse(own)
        : own;
  }

  /**
   * Of the languages that a header lists: the most used, else the first that is written in the
   * script of the text.
   */
  private static Optional<String> likeliest(List<XdmNode> languages, List<XdmNode> texts) {
    List<String> tags =
        languages.stream()
            .sorted(Comparator.comparingInt(Languages::usage).reversed())
            .map(language -> Elements.attribute(language, "ident"))
            .toList();
    if (tags.size() < 2
        || texts.isEmpty()
        || languages.stream().anyMatch(language -> usage(language) > 0)) {
      return tags.stream().findFirst();
    }
    Set<String> fitting =
        switch (commonestScript(texts.get(0))) {
          case HAN -> Set.of("zh", "lzh", "ja", "ko");
          case HIRAGANA, KATAKANA -> Set.of("ja");
          case GREEK -> Set.of("el", "grc");
          case CYRILLIC -> Set.of("ru", "uk", "bg", "sr", "be", "mk", "cu");
          case ARABIC -> Set.of("ar", "fa", "ur", "ota");
          case HEBREW -> Set.of("he", "yi", "hbo");
          case DEVANAGARI -> Set.of("sa", "hi", "mr", "ne");
          default -> languageOfNames(languages, tags);
        };
    return Stream.concat(
            tags.stream().filter(tag -> fitting.contains(tag(tag).split("-", 2)[0])), tags.stream())
        .findFirst();
  }

  /**
   * The language in which the header names its languages, as German for "Französisch". English
   * tells nothing, since it is used to describe texts of any language.
   */
  private static Set<String> languageOfNames(List<XdmNode> languages, List<String> tags) {
    XdmNode first = languages.get(0);
    Locale named = Locale.forLanguageTag(tag(Elements.attribute(first, "ident")));
    String name = first.getStringValue().strip();
    if (tags.size() < MANY || name.equalsIgnoreCase(named.getDisplayLanguage(Locale.ENGLISH))) {
      return Set.of();
    }
    return tags.stream()
        .map(tag -> Locale.forLanguageTag(tag(tag)))
        .filter(language -> name.equalsIgnoreCase(named.getDisplayLanguage(language)))
        .map(Locale::getLanguage)
        .collect(Collectors.toSet());
  }

  private static int usage(XdmNode language) {
    String usage = Elements.attribute(language, "usage");
    return usage.matches("\\d{1,3}") ? Integer.parseInt(usage) : 0;
  }

  private static Character.UnicodeScript commonestScript(XdmNode text) {
    Map<Character.UnicodeScript, Integer> counts = new EnumMap<>(Character.UnicodeScript.class);
    text.getStringValue()
        .codePoints()
        .filter(Character::isLetter)
        .limit(LETTERS_SAMPLED)
        .forEach(c -> counts.merge(Character.UnicodeScript.of(c), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Character.UnicodeScript.LATIN);
  }
}
