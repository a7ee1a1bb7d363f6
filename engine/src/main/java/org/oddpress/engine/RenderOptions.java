package org.oddpress.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What may differ from one rendering to the next. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * RenderOptions.DEFAULT.withParameter("view", "diplomatic").withSelection("//div[1]")
 * }</pre>
 */
public final class RenderOptions {
  /** The whole document, with no parameters. */
  public static final RenderOptions DEFAULT =
      new RenderOptions(Map.of(), List.of(), List.of(), "", null, Map.of(), Map.of());

  private final Map<String, String> parameters;
  private final List<String> outputs;
  private final List<Path> stylesheets;
  private final String selection;
  private final Map<Path, Path> results;
  private final @Nullable Path file;
  private final Map<String, String> words;

  private RenderOptions(
      Map<String, String> parameters,
      List<String> outputs,
      List<Path> stylesheets,
      String selection,
      @Nullable Path file,
      Map<Path, Path> results,
      Map<String, String> words) {
    this.words = Map.copyOf(words);
    this.results = results;
    this.parameters = Map.copyOf(parameters);
    this.outputs = List.copyOf(outputs);
    this.stylesheets = List.copyOf(stylesheets);
    this.selection = selection;
    this.file = file;
  }

  /** Sets an entry of {@code $parameters}. */
  public RenderOptions withParameter(String name, String value) {
    Map<String, String> more = new HashMap<>(parameters);
    more.put(name, value);
    return new RenderOptions(more, outputs, stylesheets, selection, file, results, words);
  }

  /** Matches these values of {@code model/@output} in place of the format's own. */
  public RenderOptions withOutputs(List<String> names) {
    return new RenderOptions(parameters, names, stylesheets, selection, file, results, words);
  }

  /** Adds a stylesheet, which wins over all before it. */
  public RenderOptions withStylesheet(Path css) {
    return new RenderOptions(
        parameters,
        outputs,
        Stream.concat(stylesheets.stream(), Stream.of(css)).toList(),
        selection,
        file,
        results,
        words);
  }

  /** Renders only what this XPath selects from the document. */
  public RenderOptions withSelection(String xpath) {
    return new RenderOptions(parameters, outputs, stylesheets, xpath, file, results, words);
  }

  /** Says which file the result is meant for, so that relative links work from there. */
  public RenderOptions withFile(Path result) {
    return new RenderOptions(parameters, outputs, stylesheets, selection, result, results, words);
  }

  /**
   * Says which files other documents are rendered to, so that a link to one leads to its result.
   */
  public RenderOptions withResults(Map<Path, Path> byDocument) {
    Map<Path, Path> absolute = new HashMap<>();
    byDocument.forEach(
        (document, result) ->
            absolute.put(
                document.toAbsolutePath().normalize(), result.toAbsolutePath().normalize()));
    return new RenderOptions(parameters, outputs, stylesheets, selection, file, absolute, words);
  }

  /**
   * Sets generated words, such as {@code contents}, in place of those of the document's language.
   */
  public RenderOptions withWords(Map<String, String> byKey) {
    return new RenderOptions(parameters, outputs, stylesheets, selection, file, results, byKey);
  }

  /** What {@link #withWords} has set. */
  public Map<String, String> words() {
    return words;
  }

  /** What {@link #withParameter} has set. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** What {@link #withOutputs} has set; empty for the format's own. */
  public List<String> outputs() {
    return outputs;
  }

  /** What {@link #withStylesheet} has set. */
  public List<Path> stylesheets() {
    return stylesheets;
  }

  /** What {@link #withSelection} has set; empty for the whole document. */
  public String selection() {
    return selection;
  }

  /** What {@link #withFile} has set. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** What {@link #withResults} has set, as absolute paths. */
  public Map<Path, Path> results() {
    return Collections.unmodifiableMap(results);
  }
}
