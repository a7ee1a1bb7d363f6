package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.outputs.internal.store.Blob;
import org.oddpress.outputs.internal.store.Shared;

/**
 * All that the rest of the site needs of one document, kept between runs so that an unchanged one
 * need not be rendered. Addresses are from the root of the site.
 *
 * @param listing the checksum of its description and its address
 * @param pages the names of its pages, in all versions
 * @param inputs the fingerprint of each file that it was made from
 * @param parts the paths of the files that it includes as a whole
 * @param files the fingerprint of each file of the site that it was made into
 * @param drafts the files that are not yet in the site
 * @param ids for each id, the page that has it
 * @param links for each link to another document, the address that it was given
 * @param lateLinks those of its links whose addresses are among its {@link LateParts}
 * @param besides the other documents that its pages set beside it
 * @param texts its texts for the search
 * @param references the numbers and headwords that lead to its passages
 * @param missingImages how many images of its source were not found, if any, and the first
 * @param surroundings the recipe of the {@link LateParts} that its pages have
 */
record DocumentRecord(
    Description description,
    String address,
    long listing,
    List<String> pages,
    Map<String, String> inputs,
    List<String> parts,
    Map<String, String> files,
    Map<String, Blob> drafts,
    Map<String, String> ids,
    Map<Reference, String> links,
    List<Reference> lateLinks,
    List<Versions.Beside> besides,
    List<Mention> mentions,
    List<Entry> entries,
    List<Headword> headwords,
    List<SearchText> texts,
    List<String> references,
    boolean hasPictures,
    List<Facsimiles.Missing> missingImages,
    List<Diagnostic> warnings,
    long surroundings) {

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
      implements Shared {
    static Name of(Fact fact) {
      return new Name(
          fact.text("register"),
          fact.text("key"),
          fact.all("key"),
          fact.value(),
          fact.text("sort"),
          fact.all("link"),
          fact.text("geo"));
    }

    // A record's own method would go through all its parts, for each of a great many mentions.
    @Override
    public int hashCode() {
      return 31 * key.hashCode() + words.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Name name
          && words.equals(name.words)
          && register.equals(name.register)
          && key.equals(name.key)
          && keys.equals(name.keys)
          && sort.equals(name.sort)
          && links.equals(name.links)
          && geo.equals(name.geo);
    }
  }

  /** A name in the text. The line is its HTML among the words around it. */
  record Mention(Name name, String address, Blob line) {}

  /** One of the files of {@link SearchTexts}. Its length is in characters. */
  record SearchText(String name, int passages, int length, long checksum) {}

  /**
   * An entry of a list.
   *
   * @param address empty if the document does not show it
   * @param html its data, which needs the styles of its document
   */
  record Entry(Name name, String address, Blob html, List<String> styles) {}

  record Headword(String word, String sort, String language, String address) {}

  String title() {
    return description.listing().name();
  }

  /** A corpus whose texts are documents too is not listed, searched or indexed a second time. */
  DocumentRecord asCorpus() {
    return new DocumentRecord(
        description.asData(),
        address,
        ~listing,
        pages,
        inputs,
        parts,
        files,
        drafts,
        ids,
        links,
        lateLinks,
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

  /** As it is when its drafts have become these files. */
  DocumentRecord completed(long recipe, Map<String, String> madeFiles) {
    return new DocumentRecord(
        description,
        address,
        listing,
        pages,
        inputs,
        parts,
        madeFiles,
        Map.of(),
        ids,
        links,
        lateLinks,
        besides,
        mentions,
        entries,
        headwords,
        texts,
        references,
        hasPictures,
        missingImages,
        warnings,
        recipe);
  }

  boolean isCurrent(Function<String, String> fingerprintOfInput) {
    return inputs.entrySet().stream()
        .allMatch(input -> fingerprintOfInput.apply(input.getKey()).equals(input.getValue()));
  }

  /** Whether all that it was made into is still there. */
  boolean isWhole(BiPredicate<String, String> hasFile, Predicate<Blob> hasDraft) {
    return files.entrySet().stream().allMatch(file -> hasFile.test(file.getKey(), file.getValue()))
        && drafts.values().stream().allMatch(hasDraft);
  }
}
