package org.oddpress.outputs.internal.copy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.book.BookStructure;

/**
 * A whole document as paragraphs in named styles.
 *
 * @param flow what it was made from, for its metadata, language and generated words
 * @param book how it is divided
 * @param notes all that are called in the text, in order
 * @param calledAgain the keys of those that are called more than once
 * @param linked the ids that links lead to
 * @param headings the words of each heading, by its id
 */
public record Copy(
    Flow flow,
    BookStructure book,
    List<Part> parts,
    List<Span.Call> notes,
    Set<Integer> calledAgain,
    Set<String> linked,
    Map<String, String> headings) {
  public static Copy of(Flow flow, Target target) {
    return new CopyMaker(flow, target).make();
  }

  /** The values of an entry of the metadata. */
  public List<String> metadata(String key) {
    return flow.metadata().getOrDefault(key, List.of());
  }
}
