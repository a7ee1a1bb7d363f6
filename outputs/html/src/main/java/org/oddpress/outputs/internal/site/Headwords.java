package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.html.HtmlText;

/** The A to Z of dictionaries. */
final class Headwords {
  static final String STEM = SiteFolder.OWN + "headwords";

  private record Listed(DocumentRecord.Headword headword, String dictionary) {}

  private Headwords() {}

  private static Alphabet alphabet(List<DocumentRecord.Headword> headwords) {
    return new Alphabet(headwords.get(0).language());
  }

  /** Links to the first entry of each letter in one dictionary; nothing if it has few. */
  static String letters(List<DocumentRecord.Headword> headwords, String root, SiteWords words) {
    if (headwords.size() < 10) {
      return "";
    }
    Alphabet alphabet = alphabet(headwords);
    Map<String, String> addresses =
        new TreeMap<>(alphabet.order().thenComparing(Comparator.naturalOrder()));
    headwords.stream()
        .filter(headword -> !headword.address().isEmpty())
        .sorted(Comparator.comparing(DocumentRecord.Headword::sort, alphabet.order()))
        .forEachOrdered(
            headword ->
                addresses.putIfAbsent(
                    alphabet.initial(headword.sort()), root + headword.address()));
    return LetteredPages.strip(addresses, words);
  }

  /**
   * Lists the headwords of all dictionaries. A word that several have is followed by the title of
   * each.
   */
  static void write(List<DocumentRecord> documents, SitePages pages) {
    List<Listed> all = new ArrayList<>();
    documents.forEach(
        document ->
            document
                .headwords()
                .forEach(headword -> all.add(new Listed(headword, document.title()))));
    Alphabet alphabet = alphabet(all.stream().map(Listed::headword).toList());
    Map<String, Set<String>> dictionaries =
        all.stream()
            .collect(
                groupingBy(
                    one -> one.headword().word(), Collectors.mapping(Listed::dictionary, toSet())));
    all.sort(Comparator.comparing(one -> one.headword().sort(), alphabet.order()));
    List<LetteredPages.Item> items = new ArrayList<>();
    for (Listed one : all) {
      HtmlText html = new HtmlText().markup("<li dir=\"auto\">");
      SiteHtml.link(
          html, "../" + one.headword().address(), Spaces.shortened(one.headword().word(), 80));
      if (dictionaries.getOrDefault(one.headword().word(), Set.of()).size() > 1) {
        html.markup(" ").element("small", Map.of(), Spaces.shortened(one.dictionary(), 40));
      }
      items.add(
          new LetteredPages.Item(
              alphabet.initial(one.headword().sort()), html.markup("</li>\n").toString()));
    }
    LetteredPages.write(
        pages,
        STEM,
        pages.words.get("site-headwords"),
        "",
        "<ul class=\"op-site-headwords\">",
        items);
  }
}
