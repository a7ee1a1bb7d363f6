package org.oddpress.schema.internal.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.saxon.sapling.SaplingElement;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.schema.internal.compiled.CompiledOddDocument;
import org.oddpress.schema.internal.reference.Reference;
import org.oddpress.schema.internal.rng.Trang;
import org.oddpress.schema.internal.support.SchemaContext;
import org.oddpress.schema.internal.support.Trees;
import org.oddpress.schema.internal.validate.XmlSchema;
import org.oddpress.schema.internal.vocabulary.Vocabulary;

/** Writes what other tools and readers need of an ODD. It may be used from several threads. */
public final class SchemaFiles {
  private final Generator generator;
  private final SchemaSettings settings;
  private final SchemaContext context;

  SchemaFiles(Generator generator, SchemaSettings settings, SchemaContext context) {
    this.generator = generator;
    this.settings = settings;
    this.context = context;
  }

  /** Those of all that has been written so far. */
  public List<Diagnostic> warnings() {
    return Stream.concat(generator.warnings().stream(), context.report().warnings().stream())
        .toList();
  }

  /** The grammar, with descriptions and the Schematron in it, as XML editors expect. */
  public String relaxNg() {
    return generator.relaxNg(true);
  }

  public String compactSyntax() {
    return Trang.compact(generator.relaxNg(true));
  }

  /** One file for each namespace, by its name; the main one comes first. */
  public Map<String, String> xmlSchema(String name) {
    Map<String, String> files = Trang.xmlSchema(generator.relaxNg(false), name, context.report());
    XmlSchema.Parts parts =
        part -> files.getOrDefault(String.valueOf(Path.of(part).getFileName()), "").getBytes(UTF_8);
    try {

      XmlSchema unused =
          new XmlSchema(files.getOrDefault(name, "").getBytes(UTF_8), Path.of(name).toUri(), parts);
    } catch (InputException e) {
      context
          .report()
          .warn(
              e.diagnostic().position(),
              "strict validators will refuse this XML Schema; change the content model, or use --to"
                  + " rng. For them, "
                  + e.diagnostic().message());
    }
    return files;
  }

  public String schematron() {
    return generator.schematron();
  }

  /** The compiled ODD, as it is to stand in a folder. */
  public String compiledOdd(Path folder) {
    Vocabulary vocabulary = generator.wholeVocabulary("there can be no compiled ODD: ");
    SaplingElement document = new CompiledOddDocument(vocabulary, folder).document();
    return Trees.serialize(document, generator.provenance(), context.processor(), false);
  }

  /** Renders the reference documentation as one document, and returns the warnings. */
  public List<Diagnostic> writeReference(Output output, RenderOptions options, OutputStream out)
      throws IOException {
    Input document = Input.of(text(reference(false).whole()).getBytes(UTF_8), generator.oddFile());
    List<Diagnostic> warnings = new ArrayList<>(warnings());
    for (Diagnostic warning : ProcessingModel.builtIn().render(document, output, options, out)) {
      // The line would be one of a document that the user never sees.
      warnings.add(Diagnostic.warning(Position.of(warning.position().file()), warning.message()));
    }
    return warnings;
  }

  /**
   * The reference documentation as TEI documents by their names: the front page, then one for each
   * entry.
   */
  public Map<String, String> referencePages() {
    Map<String, String> pages = new LinkedHashMap<>();
    reference(true).pages().forEach((name, page) -> pages.put(name, text(page)));
    return pages;
  }

  private Reference reference(boolean isSite) {
    Vocabulary vocabulary =
        generator.anyVocabulary("only what the ODD itself specifies is documented: ");
    return new Reference(vocabulary, renderingChain(), isSite);
  }

  /**
   * The ODDs whose rules a document is rendered with. One that cannot be used for that has none.
   */
  private List<OddFile> renderingChain() {
    OddSettings rendering =
        new OddSettings(
            settings.odd(),
            settings.oddPath(),
            null,
            true,
            Map.of(),
            Map.of(),
            Map.of(),
            settings.mappings(),
            settings.allowed(),
            settings.catalogs());
    try {
      return new CompiledOdd(rendering).odd().chain();
    } catch (InputException e) {
      context
          .report()
          .warn(
              e.diagnostic().position(),
              "the processing models are not shown: " + e.diagnostic().message());
      return List.of();
    }
  }

  private String text(SaplingElement document) {
    return Trees.serialize(document, context.processor(), false);
  }
}
