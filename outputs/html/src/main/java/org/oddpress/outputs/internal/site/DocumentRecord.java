package org.oddpress.outputs.internal.site;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.facts.Fact;

/**
 * All that the rest of the site needs of one document, kept between runs so that an unchanged one
 * need not be rendered. Addresses are from the root of the site.
 *
 * @param pages the names of its pages, in all versions
 * @param inputs the fingerprint of each file that it was made from
 * @param parts the paths of the files that it includes as a whole
 * @param files the fingerprint of each file that it was made into
 * @param ids for each id, the page that has it
 * @param links for each link to another document, as its path and fragment, the address that it was
 *     given
 * @param besides the other documents that its pages set beside it
 * @param texts the names of its texts for the search
 * @param references the numbers and headwords that lead to its passages
 * @param missingImages how many images of its source were not found, if any, and the first
 * @param surroundings the fingerprint of the {@link LateParts} that its pages have
 */
record DocumentRecord(
    Description description,
    String address,
    List<String> pages,
    Map<String, String> inputs,
    List<String> parts,
    Map<String, String> files,
    Map<String, String> ids,
    Map<String, String> links,
    List<Versions.Beside> besides,
    List<Mention> mentions,
    List<Entry> entries,
    List<Headword> headwords,
    List<String> texts,
    List<String> references,
    boolean hasPictures,
    List<Facsimiles.Missing> missingImages,
    List<Diagnostic> warnings,
    String surroundings)
    implements Serializable {

  /**
   * What a mention or an entry says of who or what is meant. An entry may have further keys after
   * its first.
   */
  record Name(
      String register,
      String key,
      List<String> keys,
      String words,
      String sort,
      List<String> links,
      String geo)
      implements Serializable {
    static Name of(Fact fact) {
      return new Name(
          fact.text("register").intern(),
          fact.text("key").intern(),
          fact.all("key"),
          fact.value().intern(),
          fact.text("sort"),
          fact.all("link"),
          fact.text("geo"));
    }
  }

  /** A name in the text, among the words around it. */
  record Mention(Name name, String address, Passage.Context context) implements Serializable {}

  /**
   * An entry of a list.
   *
   * @param address empty if the document does not show it
   * @param html its data, which needs the styles of its document
   */
  record Entry(Name name, String address, String html, List<String> styles)
      implements Serializable {}

  record Headword(String word, String sort, String language, String address)
      implements Serializable {}

  String title() {
    return description.listing().name();
  }

  /** A corpus whose texts are documents too is not listed, searched or indexed a second time. */
  DocumentRecord asCorpus() {
    return new DocumentRecord(
        description.asData(),
        address,
        pages,
        inputs,
        parts,
        files,
        ids,
        links,
        besides,
        List.of(),
        entries,
        List.of(),
        List.of(),
        List.of(),
        hasPictures,
        missingImages,
        warnings,
        surroundings);
  }

  DocumentRecord withSurroundings(String fingerprint, Map<String, String> changedFiles) {
    Map<String, String> all = new TreeMap<>(files);
    all.putAll(changedFiles);
    return new DocumentRecord(
        description,
        address,
        pages,
        inputs,
        parts,
        all,
        ids,
        links,
        besides,
        mentions,
        entries,
        headwords,
        texts,
        references,
        hasPictures,
        missingImages,
        warnings,
        fingerprint);
  }

  boolean isCurrent(
      Function<String, String> fingerprintOfInput, BiPredicate<String, String> hasFile) {
    return inputs.entrySet().stream()
            .allMatch(input -> fingerprintOfInput.apply(input.getKey()).equals(input.getValue()))
        && files.entrySet().stream().allMatch(file -> hasFile.test(file.getKey(), file.getValue()));
  }
}
